import type { Measure } from '../notation/read-number';

import { operandsOf, valueIn, type Unit } from '../working/plan';
import type { Decimal } from '../calc/decimal';
import type { Step, Working } from '../working/working';

interface Posed {
  prompt: string;
  /** What goes in the answer field or above the options. */
  label: string;
  working: Working;
}

export interface NumberQuestion extends Posed {
  kind: 'number';
  /** The id of the step that is the answer. */
  asked: string;
  /** Decimal places to mark to. */
  places: number;
  /** Where a sum must be reached or repaid, rounding up is right too. */
  mayRoundUp?: boolean;
}

export interface Option {
  value: string;
  label: string;
  /** A line of working to show with the label. */
  step?: Step;
  isRight: boolean;
  feedback: string;
  /** The id of the mistake that this option shows. */
  mistake?: string;
}

export interface ChoiceQuestion extends Posed {
  kind: 'choice';
  options: Option[];
}

export type Question = NumberQuestion | ChoiceQuestion;

export function unitOf({ working, asked }: NumberQuestion): Unit {
  return working.plan.steps.find(({ id }) => id === asked)?.unit ?? 'number';
}

export function measureOf(unit: Unit): Measure {
  return unit === 'subtotal' ? 'money' : unit;
}

export function exactAnswer({ working, asked }: NumberQuestion): Decimal {
  return valueIn(working.plan.values, asked);
}

/** The steps that lead to the answer. */
export function solutionSteps(question: Question): Step[] {
  const { steps } = question.working;
  if (question.kind === 'choice') return steps;
  const needed = new Set([question.asked]);
  for (const { id, rule } of [...steps].reverse())
    if (needed.has(id)) for (const name of operandsOf(rule)) needed.add(name);
  return steps.filter(({ id }) => needed.has(id));
}
