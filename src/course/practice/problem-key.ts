import { settle } from '../../calc/decimal';
import type { Question } from '../../marking/verdict/question';
import { GIVEN_NAMES, isTermUnit } from '../../problem/givens/givens';
import { yearsOf } from '../../problem/givens/term';
import { hash } from './seeded-random';
import type { Skill } from './skill';

/** The same for a problem however its address spells it, and whichever story it is told with. */
export function problemKey({ slug }: Pick<Skill, 'slug'>, question: Question): string {
  const { givens } = question.solution.plan.problem;
  const figures = GIVEN_NAMES.flatMap((name) => (isTermUnit(name) || !givens[name] ? [] : `${name}=${givens[name]}`));
  const asked = question.kind === 'number' ? question.asked : question.options.map(({ step }) => step?.shown);
  return (hash([slug, asked, settle(yearsOf(givens)), figures].join()) >>> 0).toString(36);
}
