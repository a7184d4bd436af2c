import { drawProblem } from '../../course/practice/draw';
import { seededRandom } from '../../course/practice/seeded-random';
import type { Skill } from '../../course/practice/skill';
import type { Problem } from '../../problem/kinds/kind';
import type { Plan } from '../../problem/solution/plan';
import type { Texts } from '../../text/query';

/** An easy problem that is the same in every build. */
export function sampleProblem(skill: Skill): Texts {
  return drawProblem(skill, seededRandom(skill.slug), 0).texts;
}

const PICTURE_DRAWS = 12;

/** Of some problems that the skill draws, the one that earns the most for its size, since it has the most to show. */
export function pictureFor(skill: Skill): Problem {
  const random = seededRandom(skill.slug);
  const drawn = Array.from({ length: PICTURE_DRAWS }, () => drawProblem(skill, random, 0).question.solution.plan);
  const shareOf = ({ calculated: { interest, stages } }: Plan): number =>
    interest.div(stages[0].principal.plus(1)).toNumber();
  return drawn.reduce((best, plan) => (shareOf(plan) > shareOf(best) ? plan : best)).problem;
}
