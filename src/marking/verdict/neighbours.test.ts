import { expect, test } from 'vitest';
import { requireProblem } from '../../problem/link/read-link';
import { parseQuery } from '../../text/query';
import { ask } from './ask';
import { neighbourAnswered } from './neighbours';

const offered = (query, typed, assumed, working = '') =>
  neighbourAnswered(ask(requireProblem(parseQuery(query))), typed, working, assumed)?.changes;

const SAVING = 'principal=1000&rate=10&n=1&years=2';

test.each([
  // 1000 × 1.05^4
  [SAVING, '1215.51', 'n', { n: '2' }],
  [SAVING, '210', 'solve', { solve: 'interest' }],
  // 100 × 1.1 + 100
  [`${SAVING}&deposit=100`, '210', 'principal', { principal: '0' }],
  // 1210 + 121 + 110
  [`${SAVING}&deposit=100`, '1441', 'timing', { timing: 'start' }],
  [`${SAVING}&kind=loan`, '1210', 'repayment', { kind: 'compound', solve: 'amount', n: '1' }],
  // 1100 × 1.05
  ['principal=1000&rate=10&n=1&years=1.5', '1155', 'part', { part: 'simple' }],
])('%s answered with %s is asked about %s, unless that was chosen', (query, typed, setting, changes) => {
  expect(offered(query, typed, [setting])).toEqual(changes);
  expect(offered(query, typed, [])).toBeUndefined();
});

test('the last figure of the working stands for a missing answer', () => {
  expect(offered(SAVING, '', ['n'], 'A = 1000 × 1.05^4\n= 1,215.51')).toEqual({ n: '2' });
});

test('a right answer, and one that is right for nothing, are not asked about', () => {
  for (const typed of ['1210', '1200', '1300']) expect(offered(SAVING, typed, ['n', 'solve'])).toBeUndefined();
});
