import { parseQuery } from '../address/query';
import type { Texts } from '../notation/givens';
import { skillNamed } from '../practice/all-skills';
import { ask } from '../practice/ask';
import type { Marking } from '../practice/marking';
import { poseProblem } from '../practice/pose';
import type { NumberQuestion, Question } from '../practice/question';
import type { Problem } from '../working/problem';
import { requireProblem } from '../working/problem-link';

export const problemAt = (query: string): Problem => requireProblem(parseQuery(query));

export const pose = (given: Texts & { skill: string }): Question | undefined =>
  poseProblem(skillNamed(given.skill), given).question;

/** The question that /check/ asks for this query. */
export const at = (query: string): NumberQuestion => ask(problemAt(query));

export const idsOf = ({ mistakes }: Marking): string[] => mistakes.map(({ mistake }) => mistake.id);
