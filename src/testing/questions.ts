import { skillNamed } from '../course/practice/all-skills';
import { poseProblem } from '../course/practice/pose';
import { ask } from '../marking/verdict/ask';
import type { Marking } from '../marking/verdict/marking';
import type { NumberQuestion, Question } from '../marking/verdict/question';
import type { Problem } from '../problem/kinds/kind';
import { requireProblem } from '../problem/link/read-link';
import { parseQuery, type Texts } from '../text/query';

export const problemAt = (query: string): Problem => requireProblem(parseQuery(query));

export const pose = (given: Texts & { skill: string }): Question | undefined =>
  poseProblem(skillNamed(given.skill), given).question;

/** The question that /check/ asks for this query. */
export const at = (query: string): NumberQuestion => ask(problemAt(query));

export const idsOf = ({ mistakes }: Marking): string[] => mistakes.map(({ mistake }) => mistake.id);
