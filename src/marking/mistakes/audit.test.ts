import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { requireGivens } from '../../problem/givens/read-givens';
import reference from '../../testing/printed-figures.json';
import { audit } from './audit';

/** Audits the site's own content, so that a change to a printed figure is noticed too. */
function auditOf(slug) {
  const { givens, printed } = parse(readFileSync(`content/examples/${slug}.yaml`, 'utf8'), { schema: 'failsafe' });
  return audit(requireGivens(givens), printed.figures);
}

const digitsOf = (text) => text.replace(/[$,%]/g, '');

describe.each(reference.examples)('$slug', ({ slug, figures }) => {
  test.each(Object.entries(figures))('%s has its pinned verdict', (name, expected) => {
    const figure = auditOf(slug).figures.find(({ step }) => step.id === name.replace('Percent', ''));
    expect({
      printed: digitsOf(figure.printedText),
      exact: digitsOf(figure.correctText),
      agrees: figure.verdict === 'agrees',
    }).toEqual(expected);
  });
});

test('17 of the 45 printed figures disagree', () => {
  const figures = reference.examples.flatMap(({ slug }) => auditOf(slug).figures);
  expect([figures.filter(({ verdict }) => verdict !== 'agrees').length, figures.length]).toEqual([17, 45]);
});

test.each([
  ['1000-at-6-for-5-years', 'amount', [], '0.01', ['bank-rounding'], []],
  ['5000-at-4-for-3-years', 'growthFactor', ['amount', 'interest'], '0.28', [], []],
  ['5000-at-4-for-5-years', 'amount', ['interest'], '-5.15', [], []],
  ['5000-at-4-for-10-years', 'amount', ['interest'], '0.27', [], []],
  ['10000-at-6-for-10-years', undefined, [], '0', [], []],
  ['1000-at-5-for-3-years', 'growthFactor', ['amount'], '0.15', [], []],
  ['500-at-6-for-2-years', 'amount', [], '0.13', [], [52]],
  ['2000-at-4-for-5-years', 'growthFactor', ['amount'], '-9.13', [], []],
  ['1500-loan-at-3-for-4-years', 'growthFactor', ['amount'], '-0.5', [], [4]],
  ['3000-at-2-5-for-6-years', 'growthFactor', ['amount'], '9.92', [], []],
])('%s first goes wrong at %s', (slug, firstWrong, carried, offBy, causes, lookalikeFrequencies) => {
  const found = auditOf(slug);
  expect(found.firstWrong?.step.id).toBe(firstWrong);
  expect(found.figures.filter(({ verdict }) => verdict === 'carried').map(({ step }) => step.id)).toEqual(carried);
  expect(found.amountOffBy.toFixed()).toBe(offBy);
  expect(found.causes.map(({ mistake }) => mistake.id)).toEqual(causes);
  expect(found.lookalikes.map(({ spoiled }) => spoiled.plan.problem.givens.n)).toEqual(lookalikeFrequencies);
});

test('a cause is offered when a mistake reproduces all of the working', () => {
  const givens = requireGivens({ principal: '5000', rate: '4', n: '12', years: '3' });
  const found = audit(givens, { periodicRate: '0.00333333', periods: '3', amount: '5050.17' });
  expect(found.causes.map(({ mistake }) => mistake.id)).toEqual(['years-as-periods']);
});
