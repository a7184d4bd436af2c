import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, roundTo, toCents } from './decimal';
import { futureValue, presentValue } from './growth';
import { effectiveRate, nominalRate } from './rates';
import { ledgerBalance } from './schedule';
import { solveRate, solveYears } from './solve';

// The oracle is BigInt fractions: money in cents, rates in hundredths of a percent.

const SEEDED = { seed: 20261220, numRuns: 1000 };
const halfUp = (numerator, denominator) => (2n * numerator + denominator) / (2n * denominator);
const inCents = (value) => BigInt(toCents(value).times(100).toFixed());

const saver = fc.record({
  cents: fc.bigInt(0n, 10n ** 14n),
  depositCents: fc.bigInt(0n, 10n ** 6n),
  basisPoints: fc.bigInt(-2000n, 4000n),
  n: fc.constantFrom(1, 2, 3, 4, 7, 12, 26, 52, 365),
  periods: fc.integer({ min: 0, max: 48 }),
  timing: fc.constantFrom('end', 'start'),
});

function toAccount({ cents, depositCents = 0n, basisPoints, n, periods, timing = 'end' }) {
  return {
    principal: new Decimal(`${cents}e-2`),
    deposit: new Decimal(`${depositCents}e-2`),
    rate: new Decimal(`${basisPoints}e-4`),
    n,
    years: new Decimal(periods).div(n),
    timing,
  };
}

function exactBalance({ cents, depositCents = 0n, basisPoints, n, periods, timing = 'end' }) {
  const scale = 10000n * BigInt(n);
  let [numerator, denominator] = [cents, 1n];
  for (let period = 0; period < periods; period++) {
    if (timing === 'start') numerator += depositCents * denominator;
    [numerator, denominator] = [numerator * (scale + basisPoints), denominator * scale];
    if (timing === 'end') numerator += depositCents * denominator;
  }
  return [numerator, denominator];
}

test('future value, with deposits, is the exact fraction rounded half up', () => {
  fc.assert(
    fc.property(saver, (given) => inCents(futureValue(toAccount(given))) === halfUp(...exactBalance(given))),
    SEEDED,
  );
});

test('present value is the exact fraction rounded half up', () => {
  const property = fc.property(saver, (given) => {
    const [grown, unit] = exactBalance({ ...given, cents: 1n, depositCents: 0n });
    const { principal: amount, ...terms } = toAccount({ ...given, depositCents: 0n });
    return inCents(presentValue(amount, terms)) === halfUp(given.cents * unit, grown);
  });
  fc.assert(property, SEEDED);
});

test('an exact half cent rounds up, whether or not r/n terminates', () => {
  const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
  const tie = fc.tuple(
    fc.bigInt(1n, 120n),
    fc.constantFrom(3, 12, 52, 365),
    fc.integer({ min: 1, max: 3 }),
    fc.bigInt(0n, 500n),
  );
  const property = fc.property(tie, ([quarterPoints, n, periods, multiple]) => {
    const terms = { basisPoints: quarterPoints * 25n, n, periods };
    const [grown, unit] = exactBalance({ ...terms, cents: 1n });
    const lowest = unit / gcd(grown, unit);
    // An odd multiple of half the denominator lands on half a cent.
    const cents = (lowest / 2n) * (2n * multiple + 1n);
    fc.pre(lowest % 2n === 0n && cents <= 10n ** 14n);
    const halfCents = (2n * cents * grown) / unit;
    expect(halfCents % 2n).toBe(1n);
    expect(inCents(futureValue(toAccount({ ...terms, cents })))).toBe((halfCents + 1n) / 2n);
  });
  fc.assert(property, SEEDED);
});

test('the ledger rounds each period’s interest half up', () => {
  const property = fc.property(
    saver.filter(({ basisPoints }) => basisPoints >= 0n),
    (given) => {
      let balance = given.cents;
      for (let period = 0; period < given.periods; period++) {
        const earning = balance + (given.timing === 'start' ? given.depositCents : 0n);
        balance += given.depositCents + halfUp(earning * given.basisPoints, 10000n * BigInt(given.n));
      }
      return inCents(ledgerBalance(toAccount(given))) === balance;
    },
  );
  fc.assert(property, SEEDED);
});

test('solving for the rate or the time recovers what produced the exact balance', () => {
  const growing = saver.filter(({ cents, periods, basisPoints }) => cents > 100n && periods > 1 && basisPoints > 0n);
  const property = fc.property(growing, (given) => {
    const [numerator, denominator] = exactBalance(given);
    const amount = new Decimal(String(numerator)).div(String(denominator)).div(100);
    const account = toAccount(given);
    expect(roundTo(solveRate(amount, account), 15).toFixed()).toBe(account.rate.toFixed());
    expect(roundTo(solveYears(amount, account).times(given.n), 15).toNumber()).toBe(given.periods);
  });
  fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('the nominal rate undoes the effective rate', () => {
  const property = fc.property(
    fc.integer({ min: -9000, max: 90000 }),
    fc.constantFrom(1, 12, 366, 'continuous'),
    (basisPoints, n) => {
      const rate = new Decimal(basisPoints).div(10000);
      return roundTo(nominalRate(effectiveRate(rate, n), n), 20).eq(rate);
    },
  );
  fc.assert(property, { ...SEEDED, numRuns: 200 });
});
