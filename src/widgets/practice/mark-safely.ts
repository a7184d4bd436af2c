import { NoAnswer } from '../../calc/limits';
import { mark } from '../../practice/mark';
import { marked, type Marking } from '../../practice/marking';
import type { Question } from '../../practice/question';
import { safely } from '../parts/Guard';

/** A fault of ours is reported, and is no verdict on the answer. */
export function markSafely(question: Question, typed: string, working: string): Marking {
  const marking = safely(() => mark(question, typed, working));
  return marking instanceof NoAnswer ? marked('unreadable', marking.message) : marking;
}
