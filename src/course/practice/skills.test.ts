import { describe, expect, test } from 'vitest';
import { roundTo } from '../../calc/decimal';
import { spoil } from '../../marking/mistakes/spoil';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { mark } from '../../marking/verdict/mark';
import { exactAnswer, solutionSteps } from '../../marking/verdict/question';
import { draws } from '../../testing/draws';
import { PUBLISHED } from '../../testing/published-work';
import { parseQuery, toQuery } from '../../text/query';
import { SKILLS } from './all-skills';
import { drawProblem } from './draw';
import { SCREENS } from './screening';
import { poseProblem } from './pose';
import { seededRandom } from './seeded-random';

function checkNumberQuestion(question, where, { skipsScreening }) {
  expect(mark(question, solutionSteps(question).at(-1).shown).verdict, where).toBe('correct');
  expect(mark(question, rightAnswer(question)).verdict, where).toBe('correct');
  const right = roundTo(exactAnswer(question), question.places);
  for (const { mistake, value } of spoil(question.solution.plan, question, skipsScreening ? [] : SCREENS))
    expect(roundTo(value, question.places).eq(right), `${where} ${mistake.id}`).toBe(false);
}

function checkChoiceQuestion(question, where) {
  const verdicts = question.options.map(({ value }) => mark(question, value).verdict);
  expect(
    verdicts.filter((verdict) => verdict === 'correct'),
    where,
  ).toHaveLength(1);
}

describe.each(SKILLS)('$slug', (skill) => {
  test('in every draw the solution is right, no wrong method is, and the address poses the same', () => {
    const random = seededRandom('skills');
    const stories = new Set();
    for (let draw = 0; draw < draws(30, 300); draw++) {
      const { texts, question } = drawProblem(skill, random, draw % 3, PUBLISHED);
      const where = toQuery(texts);
      stories.add(texts.story);
      expect(question.kind === 'number').toBe(!skill.offersOptions);
      expect(poseProblem(skill, parseQuery(where), PUBLISHED).question.prompt).toBe(question.prompt);
      (question.kind === 'number' ? checkNumberQuestion : checkChoiceQuestion)(question, where, skill);
    }
    expect(stories.size).toBeGreaterThanOrEqual(3);
  });
});

test.each([
  [{ example: '5000-at-4-for-3-years' }, 'growthFactor', '1.127327'],
  [{ example: '500-at-6-for-2-years' }, 'amount', '$563.71'],
  [{ principal: '5000', rate: '4', years: '3', variant: '2' }, 'periods', '3'],
])('find-the-error for %j picks out %s', (texts, id, shown) => {
  const skill = SKILLS.find(({ slug }) => slug === 'find-the-error');
  expect(poseProblem(skill, texts, PUBLISHED).question.options.find(({ isRight }) => isRight).step).toMatchObject({
    id,
    shown,
  });
});

test.each(SKILLS)('a problem drawn for $slug has no notice of unused givens', (skill) => {
  const random = seededRandom('unused');
  expect([0, 1, 2].flatMap((level) => drawProblem(skill, random, level, PUBLISHED).unused)).toEqual([]);
});
