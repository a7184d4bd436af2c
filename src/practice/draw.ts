import { roundTo } from '../calc/decimal';
import { CATALOGUE } from '../mistakes/catalogue';
import { spoil } from '../mistakes/spoil';
import { isRight } from './accept';
import { poseProblem, type PosedProblem } from './pose';
import type { Question } from './question';
import type { Level, PublishedWork, Random, Skill } from './skill';

const MOST_DRAWS = 200;
const SCREENS = CATALOGUE.filter(({ screensDraws }) => screensDraws);

export const unseededRandom: Random = (low, high) => low + Math.floor(Math.random() * (high - low + 1));

/** A fair problem has one right option, or an answer that no wrong method reaches. */
function isFair(question: Question): boolean {
  if (question.kind === 'choice') return question.options.filter((option) => option.isRight).length === 1;
  const slips = spoil(question.working.plan, question, SCREENS);
  return !slips.some(({ value }) => isRight(question, { value: roundTo(value, question.places) }));
}

export function drawProblem(
  skill: Skill,
  random: Random,
  level: Level,
  published: PublishedWork = {},
): Required<PosedProblem> {
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const { texts, question, faults } = poseProblem(skill, skill.draw(random, level), published);
    if (question && (skill.skipsScreening || isFair(question))) return { texts, question, faults };
  }
  throw new Error(`The skill “${skill.slug}” drew ${MOST_DRAWS} problems and none was fair.`);
}
