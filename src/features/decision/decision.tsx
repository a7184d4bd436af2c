import type { ComponentChildren, JSX } from 'preact';
import { settle, type Decimal } from '../../calc/decimal';
import { LIMITS, NoAnswer } from '../../calc/limits';
import type { FieldName, Givens } from '../../problem/givens/givens';
import { yearsOf } from '../../problem/givens/term';
import type { Labels, Problem } from '../../problem/kinds/kind';
import type { FieldSet } from '../../problem/link/story';
import { planFor } from '../../problem/solution/plan';
import { explain } from '../../problem/solution/solution';
import type { Texts } from '../../text/query';
import type { Judgement } from '../../ui/comparison/Verdict';
import { Steps } from '../../ui/maths/Steps';

// What each decision supplies to the page that they share.

/** One side's fields. Their parameters end in its suffix. */
export interface Part {
  suffix: string;
  fields: (texts: Texts) => FieldName[];
  labels: Labels;
}

/** One way that it could go: "Account A ends at", its figure, and its working. */
export interface Side {
  says: string;
  name: string;
  figure: string;
  working: () => ComponentChildren;
}

export interface Decided extends Judgement {
  picture: () => ComponentChildren;
  sides: Side[];
}

export interface Decision {
  start: Texts;
  parts: [Part, Part] | [Part];
  /** Each `{name}` is a field, or one of the menus. */
  story: (texts: Texts) => string;
  menus?: (sets: FieldSet[], onChange: (changes: Texts) => void) => Record<string, JSX.Element>;
  /** Takes each part's givens. May throw NoAnswer. */
  decide: (first: Givens, second: Givens) => Decided;
}

/** Throws NoAnswer. */
export function stepsFor(problem: Problem): JSX.Element {
  return <Steps steps={explain(planFor(problem)).steps} />;
}

/** Throws NoAnswer unless the term can be gone through month by month. */
export function requireMonths(givens: Givens): Decimal {
  const months = settle(yearsOf(givens).times(12));
  if (!months.isInteger() || months.isZero() || months.gt(12 * LIMITS.scheduleYears))
    throw new NoAnswer(`Give a time of whole months, from 1 month to ${LIMITS.scheduleYears} years.`);
  return months;
}
