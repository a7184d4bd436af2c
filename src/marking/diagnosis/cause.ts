import { Decimal } from '../../calc/decimal';
import type { Solution } from '../../problem/solution/solution';
import type { Expression } from '../../text/expression';
import type { Mistake } from '../mistakes/mistake';
import type { Asked, Spoiled } from '../mistakes/spoil';

/** The problem that an answer is diagnosed against. */
export interface Subject extends Asked {
  solution: Solution;
}

export type MistakeName = Pick<Mistake, 'id' | 'name' | 'verdict' | 'lesson' | 'tell'>;

/** One reason why an answer is not right. */
export interface Cause {
  mistake: MistakeName;
  /** The ids of the steps or givens at fault. */
  steps: string[];
  /** The solution that leads to the learner's answer, for `diagnose` to put into words. */
  spoiled?: Spoiled;
  /** What the learner's own writing shows. */
  says?: string;
  /** The part of their calculation that is off, and what belongs there. */
  mends?: { part: Expression; right: Decimal };
  /** It would give the same answer as the cause before it, and is not held against the learner. */
  isAlternative?: boolean;
}

/** The first cause stands, and the rest are other ways to the same answer. */
export function asAlternatives(causes: Cause[]): Cause[] {
  return causes.map((cause, index) => (index > 0 ? { ...cause, isAlternative: true } : cause));
}

export function causeFrom(spoiled: Spoiled): Cause {
  return { mistake: spoiled.mistake, steps: [spoiled.step], spoiled };
}

/** A wrong value that no known slip gives. For a given it was miscopied, and for a step wrongly worked. */
export function causeAt(id: string, { solution }: Subject): Cause {
  if (id === 'decimalRate') return { mistake: GENERAL.miscopied, steps: [id, 'rate'] };
  return { mistake: id in solution.plan.values ? GENERAL.wrongPart : GENERAL.miscopied, steps: [id] };
}

/** Causes that only evidence can show, since no catalogue could list what they lead to. */
export const GENERAL = {
  miscopied: {
    id: 'given-miscopied',
    name: 'A figure miscopied',
    verdict: 'wrong',
    tell: 'Tick off each figure in your working against the question.',
    lesson: 'step-by-step/#the-routine',
  },
  miscounted: {
    id: 'periods-miscounted',
    name: 'Periods miscounted',
    verdict: 'wrong',
    tell: 'Multiply the periods in a year by the years, on a line of its own.',
    lesson: 'the-formula/#counting-the-periods',
  },
  wrongPart: {
    id: 'wrong-part',
    name: 'One part of the formula is wrong',
    verdict: 'wrong',
    tell: 'Write the formula in letters first, then put a figure under each letter.',
    lesson: 'the-formula/#putting-it-together',
  },
  brackets: {
    id: 'brackets-left-out',
    name: 'Brackets left out',
    verdict: 'wrong',
    tell: 'Put brackets round a whole exponent, and round the whole top and bottom of a fraction.',
    lesson: 'step-by-step/#on-a-calculator',
  },
  rearranged: {
    id: 'equation-rearranged-wrongly',
    name: 'A slip in rearranging',
    verdict: 'wrong',
    tell: 'Do the same to both sides, and undo a power before you touch what is inside its bracket.',
    lesson: 'rate-and-time/#finding-the-rate',
  },
  settings: {
    id: 'calculator-settings',
    name: 'The calculator’s settings',
    verdict: 'wrong',
    tell: 'Clear a financial calculator before each problem, and check P/Y and BGN.',
    lesson: 'step-by-step/#on-a-calculator',
  },
  arithmetic: {
    id: 'arithmetic-slip',
    name: 'A slip in the arithmetic',
    verdict: 'wrong',
    tell: 'Key each line in a second time.',
    lesson: 'step-by-step/#on-a-calculator',
  },
  untrue: {
    id: 'untrue-to-the-problem',
    name: 'A line that does not fit the problem',
    verdict: 'wrong',
    tell: 'Put your answer back into the question, and see if it works.',
    lesson: 'common-mistakes/#one-slip-carried-forward',
  },
  rounding: {
    id: 'rounded-early',
    name: 'Rounded too early',
    verdict: 'close',
    tell: 'Keep every digit as you go, and round once at the end.',
    lesson: 'rounding/#rounding-too-early',
  },
} satisfies Record<string, MistakeName>;
