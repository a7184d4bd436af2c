import { slipsMade, type Marking } from '../../practice/marking';
import { problemKey } from '../../practice/problem-key';
import { slipped } from '../../practice/progress';
import type { Question } from '../../practice/question';
import { savedProgress } from '../parts/saved-progress';

export function rememberSlips(question: Question, marking: Marking): void {
  const ids = slipsMade(marking).map(({ id }) => id);
  if (ids.length > 0) savedProgress.update(slipped(ids, problemKey({ slug: '' }, question)));
}
