import { settle, toCents, type Decimal } from '../../calc/decimal';
import { NoAnswer } from '../../calc/limits';
import { termOfStages } from '../../calc/stages';
import { evaluate, type Values } from '../../text/evaluate';
import { CHANGES, isGivenName, parametersOfChange } from '../givens/givens';
import { hasTerm } from '../givens/term';
import { draftFor, solve, type Calculated, type Problem } from '../kinds/kind';
import { operandsOf, sourcesOf, type Draft, type PlacedRule, type Scope } from '../steps/draft';
import { isRepaid } from '../steps/setting';
import type { FigureOf, StepRule } from '../steps/step-rule';
import { tryCalculating } from '../steps/try-calculating';

/** The solution of one problem, in numbers. */
export interface Plan extends Draft {
  problem: Problem;
  calculated: Calculated;
  /** The unrounded value of every step, by its id. */
  values: Values;
}

export function valueIn(values: Values, id: string): Decimal {
  const value = values[id];
  if (!value) throw new Error(`There is no value named “${id}”. There are: ${Object.keys(values).join(', ')}.`);
  return value;
}

export function figuresAt({ found, supplied }: Scope, values: Values): FigureOf {
  return (name) => {
    const id = found[name];
    return id ? valueIn(values, id) : valueIn(supplied, name);
  };
}

/** What a calculator gives for a rule's line, from these figures. Throws Unreadable or NoAnswer. */
export function keyIn(rule: StepRule, figureOf: FigureOf): Decimal {
  const entered: FigureOf = (name) => (rule.inCents?.includes(name) ? toCents(figureOf(name)) : figureOf(name));
  if (rule.search) return rule.search.find(entered);
  const value = evaluate(rule.line, Object.fromEntries(operandsOf(rule).map((name) => [name, entered(name)])));
  return rule.unit === 'percent' ? value.times(100) : value;
}

/** A rule's value, after any `adjust`. Throws Unreadable or NoAnswer. */
export function writtenDown(rule: StepRule, figureOf: FigureOf): Decimal {
  const value = keyIn(rule, figureOf);
  return rule.adjust?.(value) ?? value;
}

function workStep({ rule, scope }: PlacedRule, values: Values): Decimal {
  return writtenDown(rule, figuresAt(scope, values));
}

/**
 * The plan's values when some are changed, or some steps are worked afresh, and every step that depends
 * on them is worked again. Throws Unreadable or NoAnswer.
 */
export function carryForward(plan: Pick<Plan, 'steps' | 'values'>, changes: Values, afresh: string[] = []): Values {
  const values = { ...plan.values, ...changes };
  const changed = new Set(Object.keys(changes));
  for (const step of plan.steps) {
    if (step.id in changes) continue;
    if (!afresh.includes(step.id) && !sourcesOf(step).some((id) => changed.has(id))) continue;
    values[step.id] = workStep(step, values);
    changed.add(step.id);
  }
  return values;
}

/** A goal may be reached before some of the changes are due. */
function withoutLateChanges(problem: Problem, { stages }: Calculated): Problem {
  if (isRepaid(problem) || hasTerm(problem.givens)) return problem;
  const end = settle(termOfStages(stages));
  const late = CHANGES.filter((change) => problem.givens[change]?.gte(end)).flatMap(parametersOfChange);
  return { ...problem, givens: { ...problem.givens, ...Object.fromEntries(late.map((name) => [name, undefined])) } };
}

/** The answer is the calc module's. The steps show a way to it. Throws NoAnswer. */
export function planFor(problem: Problem): Plan {
  const calculated = solve(problem);
  const draft = draftFor(withoutLateChanges(problem, calculated));
  const values: Record<string, Decimal> = {};
  for (const step of draft.steps) {
    const value = step.id === problem.unknown ? calculated.answer : tryCalculating(() => workStep(step, values));
    if (!value) throw new NoAnswer('These figures are too extreme to work through step by step.');
    values[step.id] = value;
  }
  return { ...draft, problem, calculated, values };
}

/** Steps past the one asked for play no part in it, and a slip might leave them without a value. */
export function upTo<Steps extends Draft>(plan: Steps, asked: string): Steps {
  return { ...plan, steps: plan.steps.slice(0, plan.steps.findIndex(({ id }) => id === asked) + 1) };
}

/** The scope for words that quote the question. The last steps may know only a stage, or what is left after a deposit. */
export function asStated({ scope, problem: { givens } }: Plan): Scope {
  const found = Object.entries(scope.found).filter(([name]) => !isGivenName(name) || givens[name] === undefined);
  return { ...scope, givens, found: Object.fromEntries(found) };
}
