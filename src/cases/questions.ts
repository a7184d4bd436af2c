import { parseQuery, type Texts } from '../address/query';
import type { Problem } from '../kinds/kind';
import { ask } from '../marking/ask';
import type { Marking } from '../marking/marking';
import type { NumberQuestion, Question } from '../marking/question';
import { skillNamed } from '../practice/all-skills';
import { poseProblem } from '../practice/pose';
import { requireProblem } from '../problem/problem-link';

export const problemAt = (query: string): Problem => requireProblem(parseQuery(query));

export const pose = (given: Texts & { skill: string }): Question | undefined =>
  poseProblem(skillNamed(given.skill), given).question;

/** The question that /check/ asks for this query. */
export const at = (query: string): NumberQuestion => ask(problemAt(query));

export const idsOf = ({ mistakes }: Marking): string[] => mistakes.map(({ mistake }) => mistake.id);
