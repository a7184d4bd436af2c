import type { StepEntries } from '../practice/step-entries';
import { isRecord } from '../storage/stored';

// One student's work on one assignment, as it is stored.

/** What a student did on one problem. */
export interface Attempt {
  /** The first answer that counted. Empty until there is one. */
  first: string;
  last: string;
  hints: number;
  /** The student asked to see the answer, so it scores nothing. */
  isShown?: true;
}

export const UNTRIED: Attempt = { first: '', last: '', hints: 0 };

export interface SavedAttempt extends Attempt {
  /** The answer as it was when it was last checked. */
  checked?: string;
  /** How many steps have been asked for. `hints` counts those, and the values shown too. */
  stepsShown?: number;
  /** What is filled in and shown among the steps. */
  steps?: StepEntries;
  /** Every step is open, since an answer was wrong for no known cause. */
  areStepsOpen?: boolean;
  /** The ids of the steps whose values have been shown, so that each counts once. */
  valuesSeen?: string[];
}

export interface Work {
  /** By the problem's place, counted from 0. */
  attempts: Record<number, SavedAttempt>;
  /** How many times it has been handed in. */
  handIns?: number;
  /** When it last was, in seconds since 1970. */
  time?: number;
  /** The first hand-in and the latest, so that either can be sent again without making another. */
  firstCode?: string;
  lastCode?: string;
}

/** Version 2 added `steps`, `areStepsOpen` and `valuesSeen`. */
export const WORK_VERSION = 2;

export const NO_WORK: Work = { attempts: {} };

const isAttempt = (value: unknown): boolean =>
  isRecord(value) && typeof value.first === 'string' && typeof value.last === 'string' && Number.isInteger(value.hints);

export const isWork = (value: unknown): boolean =>
  isRecord(value) && isRecord(value.attempts) && Object.values(value.attempts).every(isAttempt);

export function attemptsIn({ attempts }: Work, count: number): SavedAttempt[] {
  return Array.from({ length: count }, (_, place) => attempts[place] ?? UNTRIED);
}

export function withAnswersShown(work: Work, places: number[]): Work {
  const shown = places.map((place) => [place, { ...UNTRIED, ...work.attempts[place], isShown: true }]);
  return { ...work, attempts: { ...work.attempts, ...Object.fromEntries(shown) } };
}

/** Handing in checks every answer, and makes it the first try where there was none. */
export function handedIn(work: Work, now = Date.now()): Work {
  const entries = Object.entries(work.attempts).map(([place, attempt]) => [
    place,
    attempt.last.trim() ? { ...attempt, first: attempt.first || attempt.last, checked: attempt.last } : attempt,
  ]);
  return {
    ...work,
    attempts: Object.fromEntries(entries),
    handIns: (work.handIns ?? 0) + 1,
    time: Math.floor(now / 1000),
  };
}
