import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal, roundTo, toCents } from './decimal';
import { futureValue, presentValue } from './growth';
import { balanceAfter, loanAfforded, loanPayment, loanRate, loanYears } from './loan';
import { effectiveRate, nominalRate } from './rates';
import { amortise } from './repayment';
import { ledgerBalance } from './schedule';
import { solveRate, solveYears } from './solve';
import { finalBalance, solveDepositThrough, solvePrincipalThrough, stagesOf } from './stages';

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

test('future value, with deposits, is the exact fraction rounded half up', async () => {
  await fc.assert(
    fc.property(saver, (given) => inCents(futureValue(toAccount(given))) === halfUp(...exactBalance(given))),
    SEEDED,
  );
});

test('present value is the exact fraction rounded half up', async () => {
  const property = fc.property(saver, (given) => {
    const [grown, unit] = exactBalance({ ...given, cents: 1n, depositCents: 0n });
    const { principal: amount, ...terms } = toAccount({ ...given, depositCents: 0n });
    return inCents(presentValue(amount, terms)) === halfUp(given.cents * unit, grown);
  });
  await fc.assert(property, SEEDED);
});

test('an exact half cent rounds up, whether or not r/n terminates', async () => {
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
  await fc.assert(property, SEEDED);
});

test('the ledger rounds each period’s interest half up', async () => {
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
  await fc.assert(property, SEEDED);
});

test('solving for the rate or the time recovers what produced the exact balance', async () => {
  const growing = saver.filter(({ cents, periods, basisPoints }) => cents > 100n && periods > 1 && basisPoints > 0n);
  const property = fc.property(growing, (given) => {
    const [numerator, denominator] = exactBalance(given);
    const amount = new Decimal(String(numerator)).div(String(denominator)).div(100);
    const account = toAccount(given);
    expect(roundTo(solveRate(amount, account), 15).toFixed()).toBe(account.rate.toFixed());
    expect(roundTo(solveYears(amount, account).times(given.n), 15).toNumber()).toBe(given.periods);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('the nominal rate undoes the effective rate', async () => {
  const property = fc.property(
    fc.integer({ min: -9000, max: 90000 }),
    fc.constantFrom(1, 12, 366, 'continuous'),
    (basisPoints, n) => {
      const rate = new Decimal(basisPoints).div(10000);
      return roundTo(nominalRate(effectiveRate(rate, n), n), 20).eq(rate);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
});

const asDecimal = ([numerator, denominator]) => new Decimal(String(numerator)).div(String(denominator)).div(100);

test('simple interest, throughout or for a part period, is the exact fraction', async () => {
  const property = fc.property(saver, fc.bigInt(0n, 11n), (given, twelfths) => {
    const { cents, basisPoints, n, periods } = given;
    const account = {
      ...toAccount({ ...given, depositCents: 0n }),
      years: new Decimal(periods * 12 + Number(twelfths)).div(12 * n),
    };
    const scale = 120000n * BigInt(n);
    const throughout = cents * (scale + basisPoints * (BigInt(periods) * 12n + twelfths));
    const [whole, unit] = exactBalance({ ...given, depositCents: 0n });
    if (throughout >= 0n)
      expect(inCents(futureValue({ ...account, simple: 'throughout' }))).toBe(halfUp(throughout, scale));
    expect(inCents(futureValue({ ...account, simple: 'in a part period' }))).toBe(
      halfUp(whole * (scale + basisPoints * twelfths), unit * scale),
    );
  });
  await fc.assert(property, SEEDED);
});

test('depreciation is the exact fraction, and gives its rate back', async () => {
  const falling = saver.filter(({ cents, basisPoints, periods }) => cents > 0n && basisPoints > 0n && periods > 0);
  const property = fc.property(falling, (given) => {
    const loss = { ...given, basisPoints: -given.basisPoints, depositCents: 0n };
    expect(inCents(futureValue(toAccount(loss)))).toBe(halfUp(...exactBalance(loss)));
    expect(roundTo(solveRate(asDecimal(exactBalance(loss)), toAccount(loss)), 15).eq(toAccount(loss).rate)).toBe(true);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 300 });
});

test('deposits made every few compounding periods come to the exact fraction', async () => {
  const property = fc.property(saver, fc.constantFrom([12, 1], [12, 4], [4, 2], [52, 26]), (given, [n, per]) => {
    let [numerator, denominator] = [given.cents, 1n];
    const [grown, unit] = exactBalance({ ...given, cents: 1n, depositCents: 0n, n, periods: n / per });
    for (let period = 0; period < given.periods; period++) {
      if (given.timing === 'start') numerator += given.depositCents * denominator;
      [numerator, denominator] = [numerator * grown, denominator * unit];
      if (given.timing === 'end') numerator += given.depositCents * denominator;
    }
    fc.pre(numerator / denominator < 10n ** 25n);
    return inCents(futureValue({ ...toAccount({ ...given, n: per }), n, per })) === halfUp(numerator, denominator);
  });
  await fc.assert(property, SEEDED);
});

test('a loan’s or a payout’s payment, size and balance are the exact fractions, and its ledger ends at zero', async () => {
  const loans = saver.filter(({ cents, periods, basisPoints }) => cents > 10000n && periods > 1 && basisPoints >= 0n);
  const property = fc.property(loans, fc.nat(), (given, count) => {
    const loan = toAccount({ ...given, depositCents: 0n });
    const factorsAfter = (periods) => [
      exactBalance({ ...given, periods, cents: 1n, depositCents: 0n }),
      exactBalance({ ...given, periods, cents: 0n, depositCents: 1n }),
    ];
    const [[grown], [saved]] = factorsAfter(given.periods);
    const payment = asDecimal([given.cents * grown, saved]);
    expect(inCents(loanPayment(loan))).toBe(halfUp(given.cents * grown, saved));
    expect(inCents(loanAfforded(new Decimal(`${given.depositCents}e-2`), loan))).toBe(
      halfUp(given.depositCents * saved, grown),
    );

    const paid = count % (given.periods + 1);
    const [[grownSoFar, unit], [savedSoFar]] = factorsAfter(paid);
    const owed = halfUp(given.cents * (grownSoFar * saved - grown * savedSoFar), unit * saved);
    expect(inCents(balanceAfter(new Decimal(paid), loanPayment(loan), loan))).toBe(owed);
    expect(roundTo(loanRate(payment, loan), 12).abs().toFixed()).toBe(loan.rate.toFixed());
    expect(roundTo(loanYears(payment, loan).times(given.n), 12).toNumber()).toBe(given.periods);

    const { instalments, interest } = amortise(loan);
    expect(instalments.at(-1).balance.isZero()).toBe(true);
    expect(instalments.reduce((total, each) => total + inCents(each.payment), 0n)).toBe(
      given.cents + inCents(interest),
    );
  });
  await fc.assert(property, { ...SEEDED, numRuns: 200 });
});

test('up to five changes along the way come to the exact fraction, and give the principal and the deposit back', async () => {
  const change = fc.record({
    periods: fc.integer({ min: 1, max: 12 }),
    basisPoints: fc.bigInt(0n, 2000n),
    depositCents: fc.bigInt(0n, 10n ** 5n),
    addCents: fc.bigInt(0n, 10n ** 7n),
  });
  const property = fc.property(
    saver.filter(({ periods }) => periods > 0),
    fc.array(change, { minLength: 1, maxLength: 5 }),
    (given, later) => {
      let [numerator, denominator] = exactBalance(given);
      let elapsed = given.periods;
      const changes = later.map(({ periods, basisPoints, depositCents, addCents }) => {
        const opening = numerator + addCents * denominator;
        const [closing, unit] = exactBalance({
          ...given,
          periods,
          basisPoints,
          cents: opening,
          depositCents: depositCents * denominator,
        });
        [numerator, denominator] = [closing, unit * denominator];
        const {
          rate,
          deposit,
          principal: add,
          years: after,
        } = toAccount({ ...given, basisPoints, depositCents, cents: addCents, periods: elapsed });
        elapsed += periods;
        return { after, rate, deposit, add };
      });
      const account = toAccount({ ...given, periods: elapsed });
      const amount = asDecimal([numerator, denominator]);
      expect(inCents(finalBalance(stagesOf(account, changes)))).toBe(halfUp(numerator, denominator));
      expect(inCents(solvePrincipalThrough(amount, account, changes))).toBe(given.cents);
      expect(inCents(solveDepositThrough(amount, account, changes))).toBe(given.depositCents);
    },
  );
  await fc.assert(property, { ...SEEDED, numRuns: 300 });
});
