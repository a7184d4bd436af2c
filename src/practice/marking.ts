import type { Mistake } from '../mistakes/mistake';
import type { Spoiled } from '../mistakes/spoil';

export type Verdict = 'correct' | 'close' | 'wrong' | 'unreadable';

export interface NamedMistake {
  mistake: Mistake;
  /** The working that leads to the learner's answer, for `diagnose` to put into words. */
  spoiled?: Spoiled;
}

export interface Marking {
  verdict: Verdict;
  message: string;
  mistakes: NamedMistake[];
}

export function marked(verdict: Verdict, message: string, mistakes: NamedMistake[] = []): Marking {
  return { verdict, message, mistakes };
}
