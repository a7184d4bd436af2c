import { describe, expect, test } from 'vitest';
import { roundTo } from '../calc/decimal';
import { PUBLISHED } from '../cases/published-work';
import { diagnose } from '../mistakes/spoil';
import { spoiledRules } from '../mistakes/catalogue';
import { parseQuery, toQuery } from '../address/query';
import { SKILLS } from './all-skills';
import { rightAnswer } from './answer-words';
import { drawProblem } from './draw';
import { mark, slipsFor } from './mark';
import { poseProblem } from './problem';
import { solutionSteps } from './question';
import { seededRandom } from './seeded-random';

function checkNumberQuestion(question, where) {
  expect(mark(question, solutionSteps(question).at(-1).shown).verdict, where).toBe('correct');
  expect(mark(question, rightAnswer(question)).verdict, where).toBe('correct');
  for (const { mistake, value } of slipsFor(question)) {
    const typed = value.e < 15 ? roundTo(value, question.places).toFixed(question.places) : value.toExponential(12);
    const { verdict, mistakes } = mark(question, typed);
    if (mistake.verdict === 'close' && verdict === 'correct') continue;
    const context = `${where} ${mistake.id} ${typed}`;
    expect(verdict, context).not.toBe('correct');
    expect(
      mistakes.map((named) => named.mistake.id),
      context,
    ).toContain(mistake.id);
  }
}

function checkChoiceQuestion(question, where) {
  const verdicts = question.options.map(({ value }) => mark(question, value).verdict);
  expect(
    verdicts.filter((verdict) => verdict === 'correct'),
    where,
  ).toHaveLength(1);
}

describe.each(SKILLS)('$slug', (skill) => {
  test('1,000 draws: the solution is right, no wrong method is, and every mistake is diagnosed', () => {
    const random = seededRandom('skills');
    const stories = new Set();
    for (let draw = 0; draw < 1000; draw++) {
      const { texts, question } = drawProblem(skill, random, draw % 3, PUBLISHED);
      const where = toQuery(texts);
      stories.add(texts.story);
      expect(question.kind === 'number').toBe(skill.isNumeric);
      expect(poseProblem(skill, parseQuery(where), PUBLISHED).question.prompt).toBe(question.prompt);
      (question.kind === 'number' ? checkNumberQuestion : checkChoiceQuestion)(question, where);
    }
    expect(stories.size).toBeGreaterThanOrEqual(3);
  });
});

describe.each(SKILLS.filter(({ isNumeric }) => isNumeric))('$slug', (skill) => {
  test('every slip is put into words, with a line that was typeset ahead', () => {
    const random = seededRandom('words');
    const typeset = [...skill.method.rules, ...spoiledRules(skill.method)];
    for (let draw = 0; draw < 30; draw++) {
      const { question } = drawProblem(skill, random, draw % 3);
      for (const slip of slipsFor(question)) {
        const { feedback, wrongStep } = diagnose(question.working, slip);
        expect(feedback).not.toMatch(/[{}]|NaN|undefined/);
        expect(typeset).toContainEqual(wrongStep.rule);
      }
    }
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
