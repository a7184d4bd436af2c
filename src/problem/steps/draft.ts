import { Decimal } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import { frequencyOf, GIVEN_NAMES, type Givens } from '../givens/givens';
import { namesOf } from './line';
import type { Name } from './names';
import { perYear, type Setting } from './setting';
import type { Sentence, StepRule } from './step-rule';

/** Where a run of steps finds its figures. This is what lets one rule serve any stage or scenario. */
export interface Scope extends Setting {
  /** The id of the step that finds each name. */
  found: Partial<Record<Name, string>>;
  /** The figures that no step finds. */
  supplied: Partial<Record<Name, Decimal>>;
  /** Goes before each step's title. */
  label?: string;
}

export interface PlacedRule {
  /** Unique in the solution: the rule's id, with its scope's suffix. */
  id: string;
  rule: StepRule;
  scope: Scope;
}

/** A solution's steps, before any arithmetic. */
export interface Draft {
  steps: PlacedRule[];
  /** The scope of the problem as a whole. */
  scope: Scope;
  /** The ids of the steps that are the problem's results. The first is the answer. */
  results: [string, ...string[]];
  conclusion: Sentence;
  /** Said wherever the answer is given, as a flat rate's true APR is. */
  aside?: Sentence;
}

/** Steps that are not yet placed in a scope. */
export interface Outline {
  rules: StepRule[];
  results: [StepRule['id'], ...StepRule['id'][]];
  conclusion: Sentence;
}

export interface Placing extends Partial<Pick<Scope, 'found' | 'supplied' | 'label'>> {
  suffix?: string;
}

function figuresIn(givens: Givens): Scope['supplied'] {
  const numeric = GIVEN_NAMES.flatMap((name) => {
    const value = givens[name];
    return value === undefined || typeof value === 'string' ? [] : [[name, new Decimal(value)]];
  });
  const frequency = frequencyOf(givens);
  const n = frequency === 'continuous' ? undefined : new Decimal(frequency);
  const decimalInflation = givens.inflation?.div(100);
  // An APY stands in for the rate wherever a line or a slip wants the figure that was quoted.
  return { rate: givens.apy, ...Object.fromEntries(numeric), n, per: new Decimal(perYear(givens)), decimalInflation };
}

export function place(
  { kind, unknown, givens, isStage }: Setting,
  rules: StepRule[],
  { suffix = '', found, supplied, label }: Placing = {},
): Pick<Draft, 'steps' | 'scope'> {
  const own = Object.fromEntries(rules.map(({ id }) => [id, id + suffix]));
  const scope: Scope = {
    ...{ kind, unknown, givens, isStage, label },
    found: { ...found, ...own },
    supplied: { ...figuresIn(givens), ...supplied },
  };
  return { scope, steps: rules.map((rule) => ({ id: rule.id + suffix, rule, scope })) };
}

/** The draft of a problem that has one scope. */
export function placeWhole(setting: Setting, { rules, results, conclusion }: Outline): Draft {
  return { ...place(setting, rules), results, conclusion };
}

function rescoped(draft: Draft, change: (found: Scope['found']) => Scope['found']): Draft {
  const moved = remembered((scope: Scope): Scope => ({ ...scope, found: change(scope.found) }));
  return {
    ...draft,
    scope: moved(draft.scope),
    steps: draft.steps.map((step) => ({ ...step, scope: moved(step.scope) })),
  };
}

/** Puts steps before a draft. `found` says which of them it takes in place of its givens. */
export function precededBy(opening: PlacedRule[], found: Scope['found'], draft: Draft): Draft {
  const later = rescoped(draft, (own) => ({ ...found, ...own }));
  return { ...later, steps: [...opening, ...later.steps] };
}

/** Puts steps after a draft. They can use whatever its conclusion can. */
export function followedBy(draft: Draft, rules: StepRule[], { found, supplied }: Placing = {}): Draft {
  const { steps, scope } = place(draft.scope, rules, {
    found: { ...draft.scope.found, ...found },
    supplied: { ...draft.scope.supplied, ...supplied },
  });
  return { ...draft, scope, steps: [...draft.steps, ...steps] };
}

/** Gives a step another id, as when a later one is to be the answer in its place. */
export function renamed(draft: Draft, from: string, to: string): Draft {
  const rename = (id: string): string => (id === from ? to : id);
  const moved = rescoped(draft, (found) =>
    Object.fromEntries(Object.entries(found).map(([name, id]) => [name, rename(id)])),
  );
  return { ...moved, steps: moved.steps.map((step) => ({ ...step, id: rename(step.id) })) };
}

/** The same steps under other ids, to stand beside another scenario's. */
export function relabel(steps: PlacedRule[], suffix: string, label: string): PlacedRule[] {
  const moved = new Map<Scope, Scope>();
  return steps.map(({ id, rule, scope }) => {
    const found = Object.fromEntries(Object.entries(scope.found).map(([name, step]) => [name, step + suffix]));
    const inBoth = scope.label ? `${label}, ${scope.label.toLowerCase()}` : label;
    moved.set(scope, moved.get(scope) ?? { ...scope, found, label: inBoth });
    return { id: id + suffix, rule, scope: moved.get(scope) as Scope };
  });
}

export function hasFigure(scope: Scope, name: Name): boolean {
  return scope.found[name] !== undefined || scope.supplied[name] !== undefined;
}

export const operandsOf = remembered(({ line, search }: StepRule): Name[] => {
  const names = namesOf(line);
  return [...new Set(search ? [search.equals, ...names.filter((name) => name !== 'i')] : names)];
});

/** The ids of a step and of all that lead to it. */
export function leadingTo(id: string, steps: PlacedRule[]): Set<string> {
  const needed = new Set([id]);
  for (const step of [...steps].reverse())
    if (needed.has(step.id)) for (const source of sourcesOf(step)) needed.add(source);
  return needed;
}

/** The ids of the steps that a step takes figures from. */
export function sourcesOf({ id, rule, scope }: PlacedRule): string[] {
  return operandsOf(rule).flatMap((name) => (scope.found[name] === id ? [] : (scope.found[name] ?? [])));
}
