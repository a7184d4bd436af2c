import type { Cause } from '../diagnosis/cause';
import type { ShownLine } from './shown-lines';

export type Verdict = 'correct' | 'close' | 'wrong' | 'unreadable';

/** `follows` is off only because an earlier line is. `mistyped` is false as written, in working whose answer is right. */
export type LineStatus = 'right' | 'rounded' | 'wrong' | 'follows' | 'mistyped' | 'unsure' | 'unread';

export type LineMarking = ShownLine & { status: LineStatus };

export interface Marking {
  verdict: Verdict;
  /** In place of the verdict's usual word. */
  heading?: string;
  message: string;
  /** The likeliest first. */
  mistakes: Cause[];

  /** The evidence is too thin to be sure of them. */
  isPossibility?: boolean;
  /** It is wrong, and nothing says why. */
  isDeadEnd?: boolean;
  lines?: LineMarking[];
  firstWrongLine?: number;
}

export function marked(verdict: Verdict, message: string, mistakes: Cause[] = []): Marking {
  return { verdict, message, mistakes };
}

export function causesHeld({ mistakes }: Marking): Cause[] {
  return mistakes.filter(({ isAlternative }) => !isAlternative);
}

/** The slips worth remembering. A possibility is too thin to count against anyone. */
export function slipsMade(marking: Marking): Cause['mistake'][] {
  // In find-the-error, a right answer names a slip that the learner did not make.
  return marking.isPossibility || marking.verdict === 'correct'
    ? []
    : causesHeld(marking).map(({ mistake }) => mistake);
}
