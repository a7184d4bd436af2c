import { settle } from '../../calc/decimal';
import { spellOut } from '../../text/evaluate';
import { replaceParts, type Expression } from '../../text/expression';
import { sourcesOf } from '../steps/draft';
import { namesOf, percent, substitute, type Line } from '../steps/line';
import type { Solution, Step } from './solution';

/** A formula as it stands when one of its steps is reached: what is done is a figure, and the rest is still written out. */
export interface Shrunk {
  /** The step that the whole line finds. */
  goal: Step;
  /** The part that is worked next is marked `isLit`. */
  line: Expression;
  operands: Step['operands'];
  sign: Step['lineSign'];
}

/** A result, a search or a rounding is more than its line, so it ends a formula and is never part of a later one. */
function isPart({ id, rule }: Step, { plan }: Solution): boolean {
  // A converted rate, or a count by logarithms, is a formula of its own, and too large to set inside another.
  if (rule.symbols === 'i' || (rule.id === 'periods' && namesOf(rule.line).includes('growthFactor'))) return false;
  return !rule.search && !rule.shows && !rule.adjust && rule.unit !== 'percent' && !plan.results.includes(id);
}

function goalOf(step: Step, solution: Solution): Step {
  const user = solution.steps.find((later) => later.scope === step.scope && sourcesOf(later).includes(step.id));
  return user && isPart(step, solution) ? goalOf(user, solution) : step;
}

/** "4%" is easier to read inside a formula than a second fraction. */
const lineOf = ({ rule }: Step): Line => (rule.id === 'decimalRate' ? percent('rate') : rule.line);

export function shrunkAt(step: Step, solution: Solution): Shrunk {
  const { steps } = solution;
  const goal = goalOf(step, solution);
  const toCome = steps.slice(steps.indexOf(step)).filter((each) => each.scope === goal.scope && isPart(each, solution));
  const operands = { ...goal.operands };
  const whole = substitute(lineOf(goal), (name) => {
    const source = toCome.find(({ id }) => id === goal.scope.found[name]);
    Object.assign(operands, source?.operands);
    return source && lineOf(source);
  });
  const isShortened = namesOf(whole).some((name) =>
    steps.some(({ id, figure, value }) => id === goal.scope.found[name] && !figure.value.eq(settle(value))),
  );
  const current = spellOut(lineOf(step));
  const line = replaceParts(whole, (part) => (spellOut(part) === current ? { ...part, isLit: true } : undefined));
  return { goal, line, operands, sign: isShortened ? '≈' : step.lineSign };
}
