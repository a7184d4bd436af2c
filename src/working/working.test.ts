import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt, NoAnswer } from '../calc/limits';
import { formatNumber } from '../notation/format';
import { requireGivens } from '../notation/givens';
import { readAnswer } from '../notation/read-answer';
import { METHODS, methodNamed } from './all-methods';
import { explain, plainFormula } from './working';

const work = (method, texts) => explain(methodNamed(method).plan(requireGivens(texts)));

test('the working for $5,000 at 4% for 3 years reads as a person would write it', () => {
  expect(work('future-value', { principal: '5000', rate: '4', n: '12', years: '3' }).steps.map(plainFormula)).toEqual([
    '4 ÷ 100 = 0.04',
    '0.04 ÷ 12 ≈ 0.00333333',
    '12 × 3 = 36',
    '1 + 0.00333333 ≈ 1.00333333',
    '1.00333333^36 ≈ 1.127272',
    '5,000 × 1.127272 ≈ $5,636.36',
    '5,636.36 − 5,000 = $636.36',
  ]);
});

function expectEveryLineToKeyIn({ steps, overview }) {
  for (const step of [...steps, ...(overview ? [overview] : [])]) {
    if (step.rule.search || step.sentence.includes('nudged') || step.slots.result.includes('×')) continue;
    const [line] = plainFormula(step).split(/ [=≈] /);
    const places = step.slots.result.split('.')[1]?.length ?? 0;
    expect(formatNumber(readAnswer(line, step.rule.unit === 'money' ? 'money' : 'number').value, places), line).toBe(
      step.slots.result,
    );
  }
}

test.each([
  ['1506', '1', '$1,507.26'],
  ['56823', '10', '$57,296.53'],
  ['6318', '5', '$6,344.33'],
  ['66462', '11', '$67,071.24'],
])('the working for $%s at %s%% for a month keys in to the half cent rounded up', (principal, rate, amount) => {
  const working = work('future-value', { principal, rate, n: '12', months: '1' });
  expect(working.results[0].shown).toBe(amount);
  expect(working.steps.find(({ id }) => id === 'amount').sentence).not.toContain('nudged');
  expectEveryLineToKeyIn(working);
});

describe.each(METHODS)('$id', (method) => {
  const hundredths = (min, max) => fc.integer({ min, max }).map((count) => (count / 100).toFixed(2));
  const whole = (min, max) => fc.integer({ min, max }).map(String);
  const frequency = fc.constantFrom('1', '4', '12', '52', '365', 'continuous');
  const rate = fc.oneof({ arbitrary: hundredths(-500, 3000), weight: 9 }, { arbitrary: fc.constant('0'), weight: 1 });
  const term = fc.oneof(
    fc.record({ years: whole(0, 40) }),
    fc.record({ months: whole(1, 400) }),
    fc.record({ days: whole(1, 900) }),
  );
  const ordinary = {
    principal: hundredths(0, 1e8),
    amount: hundredths(0, 1e9),
    deposit: hundredths(1, 1e5),
    fee: whole(0, 500),
    rate,
    rate2: rate,
    apy: rate,
  };
  const edge = (...texts) => fc.constantFrom(...texts);
  const sums = edge('0', '0.01', '1', '1000000000000');
  const rates = edge('-99.99', '0', '0.00000000000000000001', '10000');
  const extreme = { principal: sums, amount: sums, deposit: sums, fee: sums, rate: rates, rate2: rates, apy: rates };

  function forEveryPlan(values, terms, check) {
    const parameters = fc.record({ ...values, n: frequency, n2: frequency, timing: edge('end', 'start') });
    const property = fc.property(parameters, terms, (all, termTexts) => {
      const texts = Object.fromEntries(
        method.fields.flatMap((field) => (field === 'term' ? Object.entries(termTexts) : [[field, all[field]]])),
      );
      const plan = attempt(() => method.plan(requireGivens(texts), ['ear', 'simple']));
      if (!(plan instanceof NoAnswer)) check(explain(plan));
    });
    fc.assert(property, { seed: 20261220, numRuns: 150 });
  }

  test('keying in any displayed line gives its displayed value, and every line is typeset ahead', () => {
    forEveryPlan(ordinary, term, (working) => {
      expectEveryLineToKeyIn(working);
      for (const { rule } of working.steps) expect(method.rules).toContainEqual(rule);
    });
  });

  test('at the limits it gives figures or a reason', () => {
    forEveryPlan(extreme, edge({ years: '0' }, { days: '1' }, { years: '5000' }), (working) => {
      expect(working.steps.map(plainFormula).join() + working.conclusion).not.toMatch(/NaN|Infinity|undefined/);
    });
  });
});
