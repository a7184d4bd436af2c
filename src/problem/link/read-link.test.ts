import { expect, test } from 'vitest';
import { skillNamed } from '../../course/practice/all-skills';
import { poseProblem } from '../../course/practice/pose';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { parseQuery } from '../../text/query';
import { planFor } from '../solution/plan';
import { explain } from '../solution/solution';
import { readExample } from './example';
import { readLink, unusedGivens } from './read-link';

const named = (notices) => notices.map((notice) => /“([\w-]+)”/.exec(notice)[1]);
const SAVER = 'principal=1000&rate=5&years=10';

test.each([
  [`${SAVER}&payment=100`, ['payment']],
  [`${SAVER}&apy=4`, ['rate']],
  [`${SAVER}&amount=2000&fee=10&paid=3`, ['amount', 'fee', 'paid']],
  [`${SAVER}&timing=start&n=12&per=4`, ['timing', 'per']],
  [`${SAVER}&kind=simple&deposit=50&n=4`, ['deposit', 'n']],
  [`${SAVER}&kind=payout&after1=2&after1-rate=3`, ['after1', 'after1-rate']],
  [`${SAVER}&solve=ear`, ['principal', 'years']],
  [`${SAVER}&solve=difference&payment2=5`, ['payment2']],
  [`${SAVER}&n=12&per=12&timing=end&deposit=0&part=compound&utm_source=x`, []],
  [`${SAVER}&solve=difference&kind=simple&kind2=compound&n=4&rate2=6`, []],
])('%s leaves out %j, and says so', (query, names) => {
  expect(named(unusedGivens(parseQuery(query), readLink(parseQuery(query))))).toEqual(names);
});

test('a skill poses its own problem, and names a given that it does not take', () => {
  const { question, unused } = poseProblem(skillNamed('future-value'), parseQuery(`${SAVER}&deposit=100`));
  expect([rightAnswer(question), named(unused)]).toEqual(['$1,647.01', ['deposit']]);
});

test('an example names a given that a link cannot change', () => {
  const givens = parseQuery(`${SAVER}&deposit=50&solve=amount`);
  expect(named(readExample({ givens }, { ...givens, rate: '6', timing: 'start' }).unused)).toEqual(['timing']);
});

test('an example concludes with what it asks, and leads with it', () => {
  const givens = { principal: '10000', rate: '4', n: '12', years: '20', inflation: '3' };
  const { problem } = readExample({ method: 'future-value', givens, asks: 'realAmount' });
  const { results, conclusion, overview } = explain(planFor(problem));
  expect([results[0].shown, overview.shown]).toEqual(['$12,305.90', '$12,305.90']);
  expect(conclusion).toMatch(/\$12,305\.90\.$/);
});
