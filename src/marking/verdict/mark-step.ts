import { roundTo, settle, type Decimal } from '../../calc/decimal';
import { RESULT_PLACES } from '../../problem/solution/figures';
import { carryForward, upTo, valueIn } from '../../problem/solution/plan';
import type { Solution, Step } from '../../problem/solution/solution';
import { tryCalculating } from '../../problem/steps/try-calculating';
import type { Values } from '../../text/evaluate';
import { readAnswer, type TypedAnswer } from '../../text/read-answer';
import { tryReading, Unreadable } from '../../text/typed-text';
import { slipsFor } from '../diagnosis/slips';
import { isRight, matchesAsTyped } from './accept';
import { markUntraced } from './mark-figure';
import { marked, type Marking } from './marking';
import { measureOf, type NumberQuestion } from './question';

export interface StepMarking extends Marking {
  /** Right for the learner's earlier figures, though not the true value. */
  isCarried?: boolean;
}

const RESULT_MARKED_TO = 2;
/** With fewer digits, a guess could pass for a figure that follows from an earlier slip. */
const FEWEST_CARRIED_DIGITS = 4;

/** A value on the way to a result is marked to as many places as the solution shows. */
function questionFor(solution: Solution, step: Step): NumberQuestion {
  const { rule, figure } = step;
  const fewest = rule.unit === 'number' ? 6 : 2;
  const places =
    rule.unit in RESULT_PLACES
      ? Math.min(RESULT_MARKED_TO, figure.places)
      : Math.max(fewest, Math.min(figure.places, figure.value.decimalPlaces()));
  return { kind: 'number', prompt: step.sentence, label: step.title, solution, asked: step.id, places };
}

/** Fewer digits than the solution shows are enough, so long as they lead to the same results. */
function isCloseEnough({ plan }: Solution, step: Step, answer: TypedAnswer): boolean {
  if (step.rule.unit in RESULT_PLACES || !matchesAsTyped(step.value, answer, 1)) return false;
  const carried = tryCalculating(() => carryForward(plan, { [step.id]: answer.value }));
  const result = (values: Values, id: string): Decimal => roundTo(valueIn(values, id), RESULT_MARKED_TO);
  return carried !== undefined && plan.results.every((id) => result(carried, id).eq(result(plan.values, id)));
}

function followsFrom(earlier: Values, { solution, places }: NumberQuestion, step: Step, answer: TypedAnswer): boolean {
  const carried = tryCalculating(() => carryForward(upTo(solution.plan, step.id), earlier))?.[step.id];
  if (!carried || matchesAsTyped(step.value, { value: carried }, places)) return false;
  const isTypedInFull = answer.places === undefined || answer.value.sd(true) < FEWEST_CARRIED_DIGITS;
  return matchesAsTyped(carried, answer, isTypedInFull ? places : 0);
}

function markOne(solution: Solution, step: Step, answer: TypedAnswer, earlier: Values, done: string[]): StepMarking {
  const question = questionFor(solution, step);
  if (answer.value.eq(step.figure.value) || isRight(question, answer) || isCloseEnough(solution, step, answer))
    return marked('correct', `It is ${step.shown}.`);
  if (followsFrom(earlier, question, step, answer)) {
    return {
      ...marked('correct', `That follows from your earlier figures. With exact ones it is ${step.shown}.`),
      isCarried: true,
    };
  }
  // Slips in steps that were already marked are left out, so that one slip is not blamed twice.
  const marking = markUntraced(
    question,
    answer,
    slipsFor(question).filter(({ step, slip }) => !done.includes(step) && !done.includes(slip.step)),
  );
  if (step.rule.unit in RESULT_PLACES || marking.mistakes[0]?.mistake.id !== 'not-to-the-cent') return marking;
  return marked(
    'close',
    `That is right as far as it goes, but so few digits would change the answer. Keep ${question.places} places, or type the calculation.`,
  );
}

/** Marks each step that has an entry. A slip is carried forward, so that it is marked wrong only once. */
export function markSteps(solution: Solution, entries: Readonly<Record<string, string>>): Record<string, StepMarking> {
  const markings: Record<string, StepMarking> = {};
  const earlier: Record<string, Decimal> = {};
  for (const step of solution.steps) {
    const typed = entries[step.id];
    if (typed === undefined) continue;
    const answer = tryReading(() => readAnswer(typed, measureOf(step)));
    if (answer instanceof Unreadable) {
      markings[step.id] = marked('unreadable', answer.message);
      continue;
    }
    markings[step.id] = markOne(solution, step, answer, earlier, Object.keys(markings));
    if (!answer.value.eq(settle(step.value))) earlier[step.id] = answer.value;
  }
  return markings;
}
