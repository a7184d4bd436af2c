import { expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { SKILLS } from '../../course/practice/all-skills';
import { drawProblem } from '../../course/practice/draw';
import { seededRandom } from '../../course/practice/seeded-random';
import { draws } from '../../testing/draws';
import { idsOf } from '../../testing/questions';
import { mark } from './mark';
import { askedStep, exactAnswer } from './question';

const FIGURES = 25;
const asksForMoney = (skill) => {
  const { question } = drawProblem(skill, seededRandom('unit'), 0);
  return question.kind === 'number' && askedStep(question).rule.unit === 'money' && skill.slug !== 'identify-variables';
};

test.each(SKILLS.filter(asksForMoney))('at most 1 in 100 arbitrary figures for $slug is given one', (skill) => {
  const random = seededRandom(`arbitrary ${skill.slug}`);
  const given = [];
  for (let draw = 0; draw < draws(4, 24); draw++) {
    const { question } = drawProblem(skill, random, draw % 3);
    for (let figure = 0; figure < FIGURES; figure++) {
      // From half to twice the answer, or within a tenth of it. One in five is in whole dollars.
      const share = new Decimal(figure % 2 ? random(500_000, 2_000_000) : random(900_000, 1_100_000)).div(1e6);
      const typed = exactAnswer(question)
        .times(share)
        .toFixed(figure % 5 === 0 ? 0 : 2);
      const ids = idsOf(mark(question, typed)).filter((id) => id !== 'not-to-the-cent');
      given.push(ids.length > 0 ? `${typed} ${ids}` : undefined);
    }
  }
  expect(given.filter(Boolean).length / given.length, given.filter(Boolean).join('; ')).toBeLessThanOrEqual(0.01);
});
