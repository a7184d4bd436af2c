import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { attempt, NoAnswer } from '../../calc/limits';
import { REFERENCE_PROBLEMS } from '../../testing/reference';

import { problemAt } from '../../testing/questions';
import { everyProblem, shapesOf } from '../../testing/shapes';
import { faultInLetters, faultInNumbers } from '../../testing/true-equations';
import { requireGivens } from '../givens/read-givens';
import { METHODS, planBy } from '../link/methods';
import { problemInLink, requireProblem } from '../link/read-link';
import { readProblem } from '../link/read-problem';
import { linkTo } from '../link/write-link';
import { planFor } from './plan';
import { explain, plainFormula } from './solution';

const work = (query) => explain(planFor(problemAt(query)));
const faultsIn = ({ steps, overview, plan }) =>
  [...steps, ...(overview ? [overview] : [])].flatMap(
    (step) => faultInNumbers(step) ?? faultInLetters(step, plan) ?? [],
  );

test('the working for $5,000 at 4% for 3 years reads as a person would write it', () => {
  const { steps, overview } = work('principal=5000&rate=4&years=3');
  expect([...steps, overview].map(plainFormula)).toEqual([
    '4 ÷ 100 = 0.04',
    '0.04 ÷ 12 ≈ 0.00333333',
    '12 × 3 = 36',
    '1 + 0.00333333 = 1.00333333',
    '1.00333333^36 ≈ 1.127272',
    '5,000 × 1.127272 = $5,636.36',
    '5,636.36 − 5,000 = $636.36',
    '5,000 × (1 + 0.04 ÷ 12)^(12 × 3) ≈ $5,636.36',
  ]);
});

test.each([
  ['1506', '1', '$1,507.26'],
  ['56823', '10', '$57,296.53'],
  ['6318', '5', '$6,344.33'],
  ['66462', '11', '$67,071.24'],
])('the working for $%s at %s%% for a month keys in to the half cent rounded up', (principal, rate, amount) => {
  const solution = work(`principal=${principal}&rate=${rate}&months=1`);
  expect(solution.results[0].shown).toBe(amount);
  expect(solution.results[0].sentence).not.toContain('nudged');
  expect(faultsIn(solution)).toEqual([]);
});

describe.each(REFERENCE_PROBLEMS)('$given', ({ given, exact }) => {
  test('gives its exact answer, by steps that are true', () => {
    const solution = explain(planFor(requireProblem({ ...given, places: '6' })));
    expect(solution.results[0].figure.value.toFixed(6)).toBe(exact);
    expect(faultsIn(solution)).toEqual([]);
  });

  test('is the same problem at the address that the site writes for it', () => {
    expect(requireProblem(linkTo(readProblem(problemInLink(given))))).toEqual(requireProblem(given));
  });
});

test.each([
  ['deposit=1200&per=1&n=12&rate=6&years=10', '$15,942.14'],
  ['kind=loan&principal=100000&rate=6&n=2&per=12&years=25', '$639.81'],
  ['kind=loan&principal=1000&rate=10&per=1&years=2', '$576.19'],
  ['kind=loan&solve=interest&principal=12000&payment=265.61&months=48', '$749.28'],
  ['solve=deposit&amount=10000&rate=4.2&years=2&places=0', '$400'],
  ['principal=1000&rate=10%25 APY&years=2', '$1,210.00'],
  ['kind=loan&solve=balance&principal=24000&rate=3&years=5&paid=3 years', '$10,033.42'],
  ['principal=1200&rate=8 1/3&n=1&years=2', '$1,408.33'],
  // 100 grows to 110, is topped up to 160, and grows by half.
  ['solve=rate&principal=100&amount=240&n=1&years=2&after1=1&after1-add=50&after1-rate=50', '10.0000%'],
  ['solve=years&principal=100&amount=360&rate=10&n=1&after1=1&after1-add=50&after1-rate=50', '3.00 years'],
  ['solve=years&principal=100&amount=121&rate=10&n=1&after1=5&after1-rate=50', '2.00 years'],
  ['solve=deposit&amount=231&rate=10&n=1&years=3&after1=2&after1-deposit=0', '$100.00'],
  ['kind=depreciation&principal=1000&rate=20&n=1&years=3&after1=1&after1-rate=10', '$648.00'],
  ['principal=1000&apy=10&years=2&after1=1&after1-n=4', '$1,210.00'],
  ['solve=years&principal=18000&amount=22869&rate=10&n=1&part=simple', '2.50 years'],
  ['solve=rate&principal=18000&amount=22869&months=30&n=1&part=simple', '10.0000%'],
  [
    'solve=difference&principal=100&rate=10&n=1&years=2&after1=1&after1-rate=20&after12=none&after1-rate2=none',
    '$11.00',
  ],
])('%s is %s', (query, shown) => {
  const solution = work(query);
  expect([solution.results[0].shown, faultsIn(solution)]).toEqual([shown, []]);
});

test.each([
  ['kind=loan&solve=years&principal=10000&payment=50&rate=6', /never covers more than the interest/],
  ['kind=payout&solve=years&principal=10000&payment=40&rate=6', /lasts for ever/],
  ['principal=100&rate=5&years=2&after1=3&after1-rate=4', /after the end of the term/],
  ['principal=100&rate=5&years=2&after1=1&after1-add=-200', /withdrawal is larger than the balance/],
  ['kind=loan&solve=balance&principal=1000&rate=5&years=1&paid=13', /only 12 payments/],
  ['kind=depreciation&principal=100&rate=100&n=1&years=2', /below 100/],
  ['kind=depreciation&solve=rate&principal=100&amount=150&years=2', /only lowers it/],
])('%s has no answer, and says why', (query, reason) => expect(() => work(query)).toThrow(reason));

test.each([
  ['kind=magic', /“kind” is “magic”/],
  ['kind=loan&solve=deposit', /“solve” is “deposit”/],

  ['after1=2', /Say what changes/],
  ['places=7', /from −3 to 6/],
])('a link with %s is not passed over in silence', (query, fault) =>
  expect(() => problemAt(`principal=1000&rate=5&years=3&${query}`)).toThrow(fault),
);

test('a time names the first period at the goal, which is never before it', () => {
  // 1.005^138 is 1.9903, and 1.005^139 is 2.0002.
  expect(work('solve=years&principal=1000&amount=2000&rate=6').conclusion).toContain('after month 139');
  expect(work('solve=years&principal=1000&amount=1991&rate=6').conclusion).toContain('after month 139');
});

test('a payment that was rounded down does not make one more payment', () => {
  // The exact payment for 60 months is 347.9904.
  expect(work('kind=loan&solve=years&principal=18000&payment=347.99&rate=6').conclusion).toContain(
    'That is 60 payments.',
  );
  expect(work('kind=loan&solve=years&principal=18000&payment=347&rate=6').conclusion).toContain(
    '61 payments, the last a smaller one',
  );
});

test('the offer named as higher is the one with the higher effective rate', () => {
  const conclusion = (rate) =>
    explain(planBy(METHODS['compare-offers'], requireGivens({ rate, n: '1', rate2: '5', n2: '365' }))).conclusion;
  expect(conclusion('5.1')).toContain('The higher effective rate is 5.1267%, from offer B.');
  expect(conclusion('5.2')).toContain('The higher effective rate is 5.2000%, from offer A.');
});

describe('with any values', () => {
  const shapes = everyProblem().flatMap(shapesOf);
  const hundredths = (min, max) => fc.integer({ min, max }).map((count) => new Decimal(count).div(100));
  const edge = (...texts) => fc.constantFrom(...texts.map((text) => new Decimal(text)));
  const ordinary = {
    principal: hundredths(1, 1e8),
    amount: hundredths(1, 1e9),
    deposit: hundredths(1, 1e5),
    payment: hundredths(1, 1e7),
    rate: hundredths(-500, 3000),
    apy: hundredths(-500, 3000),
    years: edge(2, 7, 40),
    months: edge(15, 61, 400),
    days: edge(730, 900),
  };
  const sums = edge('0', '0.01', '1', '1000000000000');
  const rates = edge('-99.99', '0', '0.00000000000000000001', '99', '10000');
  const extreme = {
    principal: sums,
    amount: sums,
    deposit: sums,
    payment: sums,
    rate: rates,
    apy: rates,
    years: edge(0, 2, 5000),
    days: edge(1),
  };

  function forEveryPlan(values, numRuns, check) {
    const property = fc.property(fc.constantFrom(...shapes), fc.record(values), (shape, drawn) => {
      const used = Object.entries(drawn).filter(([name]) => shape.givens[name]?.isZero() === false);
      const plan = attempt(() => planFor({ ...shape, givens: { ...shape.givens, ...Object.fromEntries(used) } }));
      if (!(plan instanceof NoAnswer)) check(explain(plan));
    });
    return fc.assert(property, { seed: 20261220, numRuns, endOnFailure: true });
  }

  test('every displayed equation is true, and the last one gives the calc module’s answer', async () => {
    await forEveryPlan(ordinary, 2500, (solution) => expect(faultsIn(solution)).toEqual([]));
  });

  test('at the limits it gives figures or a reason', async () => {
    await forEveryPlan(extreme, 1500, ({ steps, conclusion }) =>
      expect(steps.map(plainFormula).join() + conclusion).not.toMatch(/NaN|Infinity|undefined/),
    );
  });
});

test('inflation discounts by the year', () => {
  // 1,000 × 1.21² is 1,464.10, and prices have risen by 1.1², or 1.21.
  const givens = requireGivens({ principal: '1000', rate: '21', n: '1', years: '2', inflation: '10' });
  const { steps } = explain(planBy(METHODS['future-value'], givens));
  expect(steps.at(-1).value.toFixed(2)).toBe('1210.00');
});
