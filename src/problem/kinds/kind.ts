import { Decimal } from '../../calc/decimal';
import { LIMITS } from '../../calc/limits';
import type { Stages } from '../../calc/stages';
import type { Texts } from '../../text/query';
import type { FieldName, Givens } from '../givens/givens';
import type { Draft } from '../steps/draft';
import type { Behaviour, Unknown } from '../steps/setting';

export interface Scenario {
  kind: Kind;
  givens: Givens;
}

/** Steps that an example may add after the answer. */
export type Extra = 'ear' | 'simple';

export interface Problem extends Scenario {
  unknown: Unknown;
  /** What a difference is taken from. */
  second?: Scenario;
  /** Decimal places asked for. */
  places?: number;
  /** Significant figures asked for, in place of those. */
  digits?: number;
  extras?: readonly Extra[];
  /** The result that its story asks for, where that is not the unknown. */
  asks?: string;
}

/** What the calc module makes of a problem. */
export interface Calculated {
  /** Unrounded. A rate is in percent. */
  answer: Decimal;
  /** The money's whole history, with the unknown filled in. */
  stages: Stages;
  /** Earned, paid or, with depreciation, lost. */
  interest: Decimal;
  /** The other side of a difference. */
  second?: Calculated;
  /** For a loan that is overpaid: how it would have gone otherwise. */
  withoutOverpaying?: Omit<Calculated, 'answer'>;
}

/** A way that some books reach an answer, which is right too. */
export interface Way {
  work: () => Decimal | undefined;
  /** Completes "That is…". */
  says: string;
  /** The way that the site itself takes. */
  isOwn?: boolean;
  /** What a lender's statement would show. */
  isLedger?: boolean;
}

/** How one unknown of one kind is asked for and found. */
export interface Finding {
  /** Its name above its result. */
  result: string;
  /** Ends the kind's story. */
  question: string;
  /** The lesson section that explains it, as `slug/#anchor`. */
  lesson: (problem: Problem) => string;
  /** The givens that it takes. Beyond those that it needs, that follows from which are present. */
  fields: (texts: Texts, kind: Kind) => FieldName[];
  /** Fields that the form always shows. Left blank, they are not given. */
  optional?: readonly FieldName[];
  /** Two of those, either of which will do. */
  either?: readonly [FieldName, FieldName];
  takesForever?: true;
  /** Throws NoAnswer. */
  solve: (problem: Problem) => Calculated;
  /** May throw NoAnswer, where `solve` would. */
  steps: (problem: Problem) => Draft;
  /** For a spreadsheet, without its "=". Undefined where no single formula does it. */
  formula: (problem: Problem, calculated: Calculated) => string | undefined;
  conventions?: (problem: Problem, calculated: Calculated) => Way[];
  /** The way to round so that a goal is still met, a debt cleared or a fund made to last. That is right too. */
  safeSide?: 'up' | 'down';
  /** Only the course sets it. No address or form asks for it. */
  isExercise?: true;
}

export type Labels = Partial<Record<FieldName, string>>;

/** Everything that differs from one kind of problem to another. */
export interface Kind extends Behaviour {
  /** Its name on the form's button, in everyday words. */
  button: string;
  /** Its name in the form's menu, with those that books use. */
  title: string;
  /** The first is the default. */
  unknowns: Partial<Record<Unknown, Finding>>;
  /** What a question may add to the givens that it needs. */
  takes: readonly ('apy' | 'deposit' | 'part' | 'changes' | 'timing' | 'inflation' | 'down' | 'extra')[];
  /** What a field shows until something is typed in it. */
  samples: Texts;
  /** Its fields' labels, where they are not the usual ones. */
  labels: (givens: Givens) => Labels;
  /** What it calls a regular sum, its schedule's three columns, and its chart's line. */
  words: Record<'payment' | 'flow' | 'interest' | 'balance' | 'curve', string>;
  /** The problem in plain sentences, with a `{name}` for each given. Any that is false is left out. */
  story: (givens: Givens, unknown?: Unknown) => (string | false | undefined)[];
}

export function findingOf({ kind, unknown }: Pick<Problem, 'kind' | 'unknown'>): Finding {
  const finding = kind.unknowns[unknown];
  if (!finding) throw new Error(`A ${kind.id} problem cannot be solved for “${unknown}”.`);
  return finding;
}

/** The decimal places that a problem asks for, if it does. With significant figures, that depends on its answer. */
export function placesAsked({ places, digits }: Problem, answer: Decimal): number | undefined {
  if (!digits) return places;
  const needed = digits - 1 - answer.toSignificantDigits(digits).e;
  return Math.min(LIMITS.places, Math.max(LIMITS.fewestPlaces, needed));
}

/** Throws NoAnswer. */
export function solve(problem: Problem): Calculated {
  return findingOf(problem).solve(problem);
}

/** The steps that solve a problem, before any arithmetic. What was asked for leads its results. */
export function draftFor(problem: Problem): Draft {
  const draft = findingOf(problem).steps(problem);
  const asked = problem.asks ?? problem.unknown;
  const others = draft.results.filter((id) => id !== asked);
  return others.length < draft.results.length ? { ...draft, results: [asked, ...others] } : draft;
}

/** What an address or a form can ask of a kind, the default first. */
export function unknownsOf({ unknowns }: Kind): [Unknown, ...Unknown[]] {
  const names = Object.entries(unknowns).flatMap(([name, { isExercise }]) => (isExercise ? [] : name));
  return names as [Unknown, ...Unknown[]];
}

export function canAsk(kind: Kind, unknown: string | undefined): unknown is Unknown {
  return unknownsOf(kind).some((each) => each === unknown);
}

/** Whether a problem with these fields only turns one kind of rate into another. */
export function convertsRate(fields: readonly FieldName[]): boolean {
  return !fields.some((field) => ['principal', 'amount', 'interest', 'payment'].includes(field));
}
