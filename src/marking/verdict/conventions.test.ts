import { expect, test } from 'vitest';
import { REFERENCE_PROBLEMS } from '../../testing/reference';

import { requireProblem } from '../../problem/link/read-link';
import { at, pose } from '../../testing/questions';
import { ask } from './ask';
import { mark } from './mark';

test.each(REFERENCE_PROBLEMS)('$exact is right for $given', ({ given, exact }) => {
  const question = ask(requireProblem(given));
  expect([exact, Number(exact).toFixed(2)].map((typed) => mark(question, typed).verdict)).toEqual([
    'correct',
    'correct',
  ]);
});

const CAR = 'kind=loan&principal=24000&rate=3&years=5';
const SMALL = 'kind=loan&principal=1000&rate=10&n=1&years=3';

// The first four figures are printed in Math in Society (PCC edition). The small loan's were worked in whole cents.
test.each([
  [`${CAR}&solve=balance&paid=36`, '10033.45', /payments still to come.*\$431\.25/],
  ['kind=loan&solve=balance&principal=120000&rate=6&years=30&paid=180', '85258.54', /payments still to come/],
  ['deposit=130&rate=9&years=30&after1=5&after1-deposit=0', '92250.82', /rounding each stage/],
  ['kind=loan&solve=interest&principal=12000&rate=3&years=4', '749.28', /payment rounded to \$265\.61/],
  [`${CAR}&solve=balance&paid=36`, '10033.42', /payment left unrounded/],
  [`${SMALL}&solve=interest`, '206.33', /payment rounded to \$402\.11, times/],
  [`${SMALL}&solve=interest`, '206.36', /payment rounded up to \$402\.12/],
  [`${SMALL}&solve=interest`, '206.35', /ledger’s total/],
  [`${SMALL}&solve=interest`, '206.34', /ledger’s total.*rounded up|unrounded/],
  [`${SMALL}&solve=balance&paid=2`, '365.57', /formula’s balance, with the payment rounded to/],
  // 100.004 and 100.016 round to 100.00 and 100.02.
  ['solve=difference&kind=simple&principal=100&rate=0.004&years=1&rate2=0.016', '0.02', /each amount rounded/],
  ['solve=difference&kind=simple&principal=100&rate=0.004&years=1&rate2=0.016', '0.01', /unrounded amounts/],
  ['kind=loan&solve=years&principal=11340&payment=520&rate=7', '24 months', /24 months, the first whole month/],
  ['kind=loan&solve=years&principal=5000&payment=100&rate=18', '94 payments', /94 months, the first whole month/],
  ['solve=deposit&amount=35500&rate=4.25&years=3', '926.33', /rounded up/],
])('for %s, %s is right, and the feedback says why', (query, typed, convention) => {
  expect(mark(at(query), typed)).toMatchObject({
    verdict: 'correct',
    message: expect.stringMatching(convention),
  });
});

// Each exact value is beside its row, so the safe side and the nearest figure differ in one of each pair.
test.each([
  // 12,931.3902
  ['kind=loan&solve=principal&payment=250&rate=6&years=5', '12931.40', 'close'],
  // 15,517.6682
  ['kind=loan&solve=principal&payment=300&rate=6&years=5', '15517.66', 'correct'],
  ['kind=payout&solve=principal&payment=250&rate=6&years=5', '12931.40', 'correct'],
  ['kind=payout&solve=principal&payment=300&rate=6&years=5', '15517.66', 'close'],
  // 402.1148
  [SMALL, '402.12', 'correct'],
  [SMALL.replace('loan', 'payout'), '402.12', 'close'],
  // 431.2486
  [CAR.replace('loan', 'payout'), '431.24', 'correct'],
  [CAR, '431.24', 'close'],
])('for %s, %s is %s, by which side is the safe one', (query, typed, verdict) => {
  expect(mark(at(query), typed).verdict).toBe(verdict);
});

test('an exact answer is not put down to a convention that happens to give it too', () => {
  const question = at('principal=15000&rate=8&n=1&years=2&after1=1&after1-rate=10');
  expect(mark(question, '17820')).toMatchObject({ verdict: 'correct', message: 'The answer is $17,820.00.' });
});

test('a verdict depends on the problem, and not on its story or its page', () => {
  const given = { skill: 'future-value', principal: '5000', rate: '6', years: '3' };
  const questions = [pose({ ...given, story: 'loan' }), pose(given), at('principal=5000&rate=6&years=3')];
  expect(questions.map((question) => mark(question, '5983.41').verdict)).toEqual(['close', 'close', 'close']);
});
