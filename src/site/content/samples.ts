import { drawProblem } from '../../course/practice/draw';
import { seededRandom } from '../../course/practice/seeded-random';
import type { Skill } from '../../course/practice/skill';
import type { Texts } from '../../text/query';

/** An easy problem that is the same in every build. */
export function sampleProblem(skill: Skill): Texts {
  return drawProblem(skill, seededRandom(skill.slug), 0).texts;
}
