import { problemKey } from '../../course/practice/problem-key';
import { slipped } from '../../course/practice/progress';
import { slipsMade, type Marking } from '../../marking/verdict/marking';
import type { Question } from '../../marking/verdict/question';
import { savedProgress } from '../state/saved-progress';

export function rememberSlips(question: Question, marking: Marking): void {
  const ids = slipsMade(marking).map(({ id }) => id);
  if (ids.length > 0) savedProgress.update(slipped(ids, problemKey({ slug: '' }, question)));
}
