import { settle, type Decimal } from '../calc/decimal';
import { attempt } from '../calc/limits';
import type { Values } from '../notation/evaluate';
import { readAnswer, type TypedAnswer } from '../notation/read-answer';
import { tryReading, Unreadable } from '../notation/typed-text';
import { carryForward, valueIn } from '../working/plan';
import type { Step, Working } from '../working/working';
import { isRight, marked, markNumber, matchesAsTyped, slipsFor, type Marking } from './mark';
import { measureOf, type NumberQuestion } from './question';

export interface StepMarking extends Marking {
  /** Right for the learner's earlier figures, though not the true value. */
  isCarried?: boolean;
}

/** A value on the way to a result passes with this many places, and is marked against that many. */
const WORKING_PLACES = 5;

function questionFor(working: Working, step: Step): NumberQuestion {
  const places = step.rule.unit === 'number' ? Math.max(WORKING_PLACES, 2 - step.value.e) : 2;
  return { kind: 'number', prompt: step.sentence, label: step.title, working, asked: step.id, places };
}

function withValues(question: NumberQuestion, values: Values): NumberQuestion {
  const { working } = question;
  return { ...question, working: { ...working, plan: { ...working.plan, values } } };
}

function markOne(working: Working, step: Step, answer: TypedAnswer, earlier: Values, done: string[]): StepMarking {
  const question = questionFor(working, step);
  if (isRight(question, answer)) return marked('correct', `It is ${step.shown}.`);

  const upToStep = { ...working.plan, steps: working.plan.steps.slice(0, working.steps.indexOf(step) + 1) };
  const carried = attempt(() => tryReading(() => carryForward(upToStep, earlier)));
  if (!(carried instanceof Error) && followsFrom(withValues(question, carried), answer, valueIn(carried, step.id))) {
    return {
      ...marked('correct', `That follows from your earlier figures. With exact ones it is ${step.shown}.`),
      isCarried: true,
    };
  }
  // A step that has its own mark cannot be to blame for this one.
  return markNumber(
    question,
    answer,
    slipsFor(question).filter((slip) => !done.includes(slip.step)),
  );
}

/** A slip can make a value so large that its decimals no longer show on a calculator. */
function followsFrom(question: NumberQuestion, answer: TypedAnswer, carried: Decimal): boolean {
  return isRight(question, answer) || (answer.value.sd() >= 6 && matchesAsTyped(carried, answer, 0));
}

/** Marks each step that has an entry. A slip is carried forward, so that it is marked wrong only once. */
export function markSteps(working: Working, entries: Readonly<Record<string, string>>): Record<string, StepMarking> {
  const markings: Record<string, StepMarking> = {};
  const earlier: Record<string, Decimal> = {};
  for (const step of working.steps) {
    const typed = entries[step.id];
    if (typed === undefined) continue;
    const answer = tryReading(() => readAnswer(typed, measureOf(step.rule.unit)));
    if (answer instanceof Unreadable) {
      markings[step.id] = marked('unreadable', answer.message);
      continue;
    }
    markings[step.id] = markOne(working, step, answer, earlier, Object.keys(markings));
    if (!answer.value.eq(settle(step.value))) earlier[step.id] = answer.value;
  }
  return markings;
}
