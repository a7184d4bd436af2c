import { describe, expect, test } from 'vitest';
import exact from '../testing/exact.json';
import { Decimal, roundTo, toCents } from './decimal';
import { wholePeriodsToReach, futureValue, presentValue, simpleInterest } from './growth';
import { NoAnswer } from './limits';
import { aprOfPayments, aprWithFee, loanPayment, singlePaymentApr } from './loan';
import { apyFromInterest, effectiveRate, nominalRate } from './rates';
import { amortise, payOffCard } from './repayment';
import { ledgerBalance, scheduleByPeriod, scheduleByYear } from './schedule';
import { solveDeposit, solvePrincipal, solveRate, solveYears } from './solve';
import { splitOverTime } from './split';
import { oneStage } from './stages';

const d = (value) => new Decimal(value);
const cents = (value) => toCents(value).toFixed(2);
const percent = (value, places = 4) => roundTo(value.times(100), places).toFixed(places);

function account({ principal = 0, rate = 0, n = 12, years = 0, months = 0, days = 0, deposit = 0, timing = 'end' }) {
  return {
    principal: d(principal),
    rate: d(rate).div(100),
    n: n === 'continuous' ? n : Number(n),
    years: d(years).plus(d(months).div(12)).plus(d(days).div(365)),
    deposit: d(deposit),
    timing,
  };
}

describe('against independent exact arithmetic', () => {
  test.each(exact.calculator)('calculator: $given', ({ given, expect: expected }) => {
    const terms = account(given);
    const results = {
      amount: () => cents(futureValue(terms)),
      ear: () => percent(effectiveRate(terms.rate, terms.n)),
      principal: () => cents(solvePrincipal(d(given.amount), terms)),
      rate: () => percent(solveRate(d(given.amount), terms)),
      years: () => roundTo(solveYears(d(given.amount), terms), 2).toFixed(2),
    };
    for (const [name, value] of Object.entries(expected)) expect(results[name](), name).toBe(value);
  });

  test.each(exact.ledger)('ledger: $given', ({ given, expect: { balance } }) => {
    expect(cents(ledgerBalance(account(given)))).toBe(balance);
    expect(cents(scheduleByYear(oneStage(account(given)), 'ledger').at(-1).closing)).toBe(balance);
    expect(cents(scheduleByPeriod(oneStage(account(given)), 'ledger').at(-1).closing)).toBe(balance);
  });

  test.each(exact.loans)('loan: $given', ({ given, expect: expected }) => {
    const { firstPayment, lastPayment, interest, instalments } = amortise(account(given));
    expect({ payment: cents(firstPayment), lastPayment: cents(lastPayment), interest: cents(interest) }).toEqual(
      expected,
    );
    expect(instalments).toHaveLength(Number(given.months));
    expect(instalments.at(-1).balance.isZero()).toBe(true);
  });
});

describe('against published figures', () => {
  test('APY from interest earned (12 CFR 1030, Appendix A)', () => {
    expect(percent(apyFromInterest(d(1000), d('30.37'), d(182)), 2)).toBe('6.18');
  });

  test('APR of level and irregular payments (12 CFR 1026, Appendix J)', () => {
    const run = (payment, count) => ({ payment: d(payment), count: d(count) });
    expect(percent(aprOfPayments(d(1000), [run('33.61', 36)], 12), 2)).toBe('12.83');
    expect(percent(aprOfPayments(d(5000), [run(250, 1), run(230, 23)], 12), 2)).toBe('10.08');
  });

  test('APR with a fee (amortization.com), and of a payday loan (CFPB)', () => {
    expect(percent(aprWithFee(account({ principal: 100000, rate: 10, years: 30 }), d(3000)))).toBe('10.3657');
    expect(percent(singlePaymentApr(d(100), d(115), d(14)), 0)).toBe('391');
  });

  test('deposits, payments and the nominal rate (Microsoft’s FV, PMT and NOMINAL)', () => {
    expect(cents(futureValue(account({ principal: 500, deposit: 200, rate: 6, months: 10, timing: 'start' })))).toBe(
      '2581.40',
    );
    expect(cents(solveDeposit(d(50000), account({ rate: 6, years: 18 })))).toBe('129.08');
    expect(cents(loanPayment(account({ principal: 10000, rate: 8, months: 10 })))).toBe('1037.03');
    expect(percent(nominalRate(d('0.053543'), 4), 2)).toBe('5.25');
  });

  test('simple interest and present value (OpenStax, Contemporary Mathematics)', () => {
    expect(cents(simpleInterest(account({ principal: 20000, rate: 6.75, months: 4 })))).toBe('450.00');
    expect(cents(presentValue(d(250000), account({ rate: 6.75, years: 30 })))).toBe('33186.23');
  });
});

describe('questions with no answer', () => {
  test.each([
    [() => solveYears(d(2000), account({ principal: 1000 })), /never changes/],
    [() => solveYears(d(500), account({ principal: 1000, rate: 5 })), /only grows/],
    [() => solveYears(d(2000), account({ principal: 1000, rate: -5 })), /never climbs/],
    [() => solveYears(d(1200), account({ deposit: 10, rate: -10 })), /never climbs/],
    [() => solveYears(d(0), account({ principal: 1000, rate: -5 })), /never falls/],
    [() => solveYears(d(1e12), account({ principal: 1, rate: 0.001 })), /5,000 years/],
    [() => solveRate(d(2000), account({ years: 3 })), /nothing paid in/],
    [() => solveRate(d(1e12), account({ principal: 1, months: 1 })), /10,000%/],
    [() => solveRate(d(50), account({ deposit: 100, years: 3 })), /−100%/],
    [() => solvePrincipal(d(100), account({ deposit: 100, years: 3 })), /deposits alone/],
    [() => solveDeposit(d(100), account({ principal: 500, years: 3 })), /no deposits/],
    [() => aprWithFee(account({ principal: 100, years: 1 }), d(100)), /whole loan/],
    [() => loanPayment(account({ principal: 100, months: 2.5 })), /whole number/],
    [() => payOffCard(d(5000), d(0.24), d(100)), /never clears/],
  ])('say why (%#)', (ask, reason) => {
    expect(ask).toThrow(NoAnswer);
    expect(ask).toThrow(reason);
  });
});

test('a goal met exactly at the end of a period needs no further period', () => {
  expect(wholePeriodsToReach(solveYears(d(1210), account({ principal: 1000, rate: 10, n: 1 }))).toNumber()).toBe(2);
  expect(wholePeriodsToReach(solveYears(d('1210.01'), account({ principal: 1000, rate: 10, n: 1 }))).toNumber()).toBe(
    3,
  );
});

test('a card at 0% is cleared by its payments alone, and the minimum never drops below $25', () => {
  expect(payOffCard(d(1000), d(0), d(300)).instalments.map(({ payment }) => payment.toNumber())).toEqual([
    300, 300, 300, 100,
  ]);
  expect(payOffCard(d(1000), d(0), 'minimum').instalments).toHaveLength(40);
});

test('a card month is 365/12 days of daily compounding', () => {
  const expected = (5000 * ((1 + 0.24 / 365) ** (365 / 12) - 1)).toFixed(2);
  const [first] = payOffCard(d(5000), d(0.24), 'minimum').instalments;
  expect(cents(first.interest)).toBe(expected);
  expect(cents(first.payment.minus(50))).toBe(expected);
});

test('a ledger at a negative rate takes interest away, rounding half a cent away from zero', () => {
  // 100.10 loses 5.005, which is 5.01, and 95.09 then loses 4.7545.
  expect(cents(ledgerBalance(account({ principal: '100.10', rate: -5, n: 1, years: 2 })))).toBe('90.34');
});

test('the balance splits into money paid in, simple interest and the rest', () => {
  // Two yearly deposits of 100 at the start, at 10%: 121 + 110, of which 20 + 10 is simple interest.
  const end = splitOverTime(oneStage(account({ deposit: 100, timing: 'start', rate: 10, n: 1, years: 2 }))).at(-1);
  expect([end.paidIn, end.simpleAmount, end.balance].map(cents)).toEqual(['200.00', '230.00', '231.00']);
});

test.each(['formula', 'ledger'])('a year of a %s schedule opens to periods that add up to it', (bookkeeping) => {
  const saver = account({ principal: 1000, deposit: 50, rate: 5, n: 4, months: 31, timing: 'start' });
  const years = scheduleByYear(oneStage(saver), bookkeeping);
  expect(years.map((year) => [...year.byPeriod()].length)).toEqual([4, 4, 3]);
  for (const year of years) {
    const periods = [...year.byPeriod()];
    expect(cents(periods.at(-1).closing)).toBe(cents(year.closing));
    expect(cents(Decimal.sum(...periods.map(({ interest }) => interest)))).toBe(cents(year.interest));
  }
});
