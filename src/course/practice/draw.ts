import { roundTo } from '../../calc/decimal';
import { CATALOGUE } from '../../marking/mistakes/catalogue';
import type { Mistake } from '../../marking/mistakes/mistake';
import { spoil } from '../../marking/mistakes/spoil';
import { isRight } from '../../marking/verdict/accept';
import type { Question } from '../../marking/verdict/question';
import { poseProblem, type PosedProblem } from './pose';
import type { PublishedWork, Skill } from './skill';
import { pick, type Level, type Random } from './stories';

const MOST_DRAWS = 200;
/** A draw is thrown out if one of these gives its right answer. Released worksheets depend on this exact list. */
const SCREEN_IDS = `amount-for-interest apy-compounded-again balance-never-falls brackets-misplaced
  decimal-point-shifted deposits-as-lump-sum deposits-without-interest exponent-not-bracketed
  grown-not-discounted interest-for-amount interest-left-out interest-only months-as-years
  multiplied-not-raised nominal-for-effective one-not-subtracted one-period-off percent-not-converted
  periodic-for-annual periods-for-frequency rate-not-divided ratio-inverted simple-interest
  variables-swapped wrong-frequency wrong-timing years-as-periods`.split(/\s+/);
export const SCREENS = CATALOGUE.filter(({ id }) => SCREEN_IDS.includes(id));

export const unseededRandom: Random = (low, high) => low + Math.floor(Math.random() * (high - low + 1));

/** A fair problem has one right option, or an answer that no wrong method reaches. */
function isFair(question: Question): boolean {
  if (question.kind === 'choice') return question.options.filter((option) => option.isRight).length === 1;
  const slips = spoil(question.solution.plan, question, SCREENS);
  return !slips.some(({ value }) => isRight(question, { value: roundTo(value, question.places) }));
}

/** A skill may draw a given that its problem does not need. Nobody typed it, so none is reported as unused. */
export function drawProblem(
  skill: Skill,
  random: Random,
  level: Level,
  published: PublishedWork = {},
): Required<PosedProblem> {
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const { question, ...posed } = poseProblem(skill, skill.draw(random, level), published);
    if (question && (skill.skipsScreening || isFair(question))) return { ...posed, question, unused: [] };
  }
  throw new Error(`The skill “${skill.slug}” drew ${MOST_DRAWS} problems and none was fair.`);
}

const MOST_DRAWS_FOR_A_SLIP = 1500;

function catches(question: Question, mistake: Mistake): boolean {
  if (question.kind === 'choice') return question.options.some((option) => option.mistake === mistake);
  const slips = spoil(question.solution.plan, question, [mistake]);
  return slips.some(({ value }) => !isRight(question, { value: roundTo(value, question.places) }));
}

/** A problem from any of the skills on which this mistake would show. Undefined if they seem to draw none. */
export function drawCatching(
  mistake: Mistake,
  skills: Skill[],
  random: Random,
): { skill: Skill; problem: Required<PosedProblem> } | undefined {
  for (let draws = 0; draws < MOST_DRAWS_FOR_A_SLIP; draws++) {
    const skill = pick(random, skills);
    const { question, ...posed } = poseProblem(skill, skill.draw(random, random(0, 2) as Level));
    if (question && catches(question, mistake) && isFair(question))
      return { skill, problem: { ...posed, question, unused: [] } };
  }
  return undefined;
}
