import { expect, test } from 'vitest';
import { settle } from '../../calc/decimal';
import { seededRandom } from '../../course/practice/seeded-random';
import { pick } from '../../course/practice/stories';
import { problemAt } from '../../testing/questions';
import { everyProblem } from '../../testing/shapes';
import { parseQuery, toQuery } from '../../text/query';
import { yearsOf } from '../givens/term';
import { KINDS } from '../kinds/all-kinds';
import { solve } from '../kinds/kind';
import { fromOneParameter, readLink, requireProblem } from './read-link';
import { inOneParameter, linkTo, linkToProblem } from './write-link';

/** Each way in which a link travels, and comes back. */
const JOURNEYS = {
  'from a form': (link) => parseQuery(toQuery(linkTo(readLink(link)))),
  'from a problem': (link) => parseQuery(toQuery(linkToProblem(requireProblem(link)))),
  'from a form to homework': (link) => fromOneParameter(inOneParameter(linkTo(readLink(link)))),
  'from a problem to homework': (link) => fromOneParameter(inOneParameter(linkToProblem(requireProblem(link)))),
};

const AS_PEOPLE_TYPE = {
  principal: ['10,000/3', '€5.000,00', '1,25,000', '225000 - 45000'],
  rate: ['8⅓', '0.75% a month', '6 1/2', '5% AER'],
  years: ['2 years, 5 months', '7/3', '1/7', '146 days'],
  deposit: ['1,000/12', '0'],
  down: ['33⅓%', '1,000/3'],
  after1: ['1 year, 2 months', '100 days'],
  n: ['quarterly', 'continuous', '1'],
  per: ['4', 'weekly'],
  places: ['0', '4'],
};

function stated({ kind, givens }) {
  // 146 days and 0.4 years are one term.
  const inYears = { ...givens, years: yearsOf(givens), months: undefined, days: undefined };
  const figures = Object.entries(inYears).filter(([, value]) => value !== undefined);
  const written = figures.map(([name, value]) => [name, String(typeof value === 'object' ? settle(value) : value)]);
  return { ...Object.fromEntries(written), kind: kind.id };
}

const described = (problem) => [
  problem.unknown,
  problem.places,
  stated(problem),
  problem.second && stated(problem.second),
];

function drawnLinks(kind) {
  const random = seededRandom(`links ${kind.id}`);
  const problems = everyProblem().filter((problem) => problem.kind === kind);
  const differences = everyProblem().filter(({ unknown }) => unknown === 'difference');
  return problems.flatMap((problem) => {
    const plain = linkToProblem({ ...problem, second: problem.second && pick(random, differences) });
    const retyped = Object.entries(AS_PEOPLE_TYPE)
      .filter(([name]) => (plain[name] || name === 'places') && random(0, 1) === 1)
      .map(([name, texts]) => [name, pick(random, texts)]);
    return [plain, { ...plain, ...Object.fromEntries(retyped) }].filter((link) => readLink(link).problem);
  });
}

test.each(Object.values(KINDS))('every $id problem comes back from its link as it was', (kind) => {
  const links = drawnLinks(kind);
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) {
    const problem = described(requireProblem(link));
    for (const [name, journey] of Object.entries(JOURNEYS))
      expect(described(requireProblem(journey(link))), `${toQuery(link)} ${name}`).toEqual(problem);
  }
});

test.each([
  // 1000 × (1 + 0.05/12)^29
  ['principal=1000&rate=5&years=2 years, 5 months', '1128.15'],
  // 10000/3 × 1.1
  ['principal=10,000/3&rate=10&n=1&years=1', '3666.67'],
  // 100 × (1.05^10 − 1) / 0.05
  ['solve=difference&principal=1000&rate=5&n=1&years=10&deposit=100&deposit2=none', '1257.79'],
])('%s is still %s after any journey', (query, answer) => {
  const problems = Object.values(JOURNEYS).map((journey) => requireProblem(journey(parseQuery(query))));
  for (const problem of [problemAt(query), ...problems]) expect(solve(problem).answer.toFixed(2)).toBe(answer);
});

test('homework that was given out with its term cut in two keeps the problem that its students answered', () => {
  const released = 'principal:1000,rate:5,years:2 years, 5 months: 5 months';
  expect(fromOneParameter(released).years).toBe('2 years');
  expect(inOneParameter(fromOneParameter(released))).toBe(released);
});
