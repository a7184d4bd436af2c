import type { Decimal } from '../calc/decimal';
import { remembered } from '../calc/remembered';
import { everyPart, namesIn, partsOf, replaceParts, withoutBrackets, type Expression } from '../notation/expression';
import type { Subject } from './cause';
import {
  agree,
  estimate,
  exactly,
  isSame,
  literal,
  loneFigure,
  spanOf,
  standsFor,
  valueOf,
  type Estimate,
  type Literal,
} from './estimate';
import { meaningOf } from './letters';
import type { Quantity } from './quantities';
import type { Claim, Side } from './read-line';

// With the true answer put in for the unknown, a claim is about numbers. This checks one, by itself.

/** A side with figures in place of its letters. */
export interface Term {
  expression: Expression;
  /** As typed, and as meant. */
  value: Decimal;
  meant: Estimate;
  /** Set if it is one figure. */
  figure?: Literal;
  side: Side;
}

/** What the learner has said a letter is, and on which claim. */
export interface Binding {
  figure: Literal;
  claim: number;
  isPercent?: boolean;
}

export type Bindings = ReadonlyMap<string, Binding>;

/** What the working so far has established. */
export interface Known {
  bindings: Bindings;
  /** The problem's, and the learner's rounded forms of them. */
  quantities: Quantity[];
}

export interface Checked {
  /** Each side as it was read. */
  shown: Expression[];
  /** The letter that it gives a value to. */
  letter?: string;
  terms: Term[];
  /** Two neighbouring terms that differ by more than their rounding. */
  clash?: [Term, Term];
  /** Whether it has letters that the learner never defined, and that stand for the problem's own figures. */
  isEquation: boolean;
  /** The true figure that it comes to, if any. */
  fits?: Quantity;
}

/** Real formulas are true within the first few dozen. */
const MOST_ASSIGNMENTS = 300;
/** How many parts may be evaluated in the search for them, which bounds the time that a long line takes. */
const MOST_WORK = 6000;

function termFor(side: Side, expression: Expression, quantities: Quantity[]): Term | undefined {
  const figure = loneFigure(expression);
  const value = valueOf(expression);
  const meant = figure ? spanOf(figure) : value && estimate(expression, quantities);
  return value && meant && { expression, value, meant, figure, side };
}

/** A term's value may be a percentage with or without its sign, or a time in another unit. */
function scalesOf({ expression, side }: Term): number[] {
  const isPercent = /%\s*$/.test(side.text) || withoutBrackets(expression).type === 'percent';
  return [1, ...(isPercent ? [100] : []), ...(side.perYear && side.perYear > 1 ? [1 / side.perYear] : [])];
}

const scaled = ({ value, radius }: Estimate, scale: number): Estimate => ({
  value: value.times(scale),
  radius: radius.times(scale).plus(value.abs().times(1e-12)),
});

/** A term is compared with every true figure in turn, so what it may come to is worked out once. */
const estimatesOf = remembered((term: Term): Estimate[] =>
  scalesOf(term).flatMap((scale) =>
    term.figure && scale === 1 ? [] : [scaled(term.meant, scale), exactly(term.value.times(scale))],
  ),
);

export function comesTo(term: Term, value: Decimal): boolean {
  if (term.figure && standsFor(term.figure, value)) return true;
  return estimatesOf(term).some((each) => agree(each, exactly(value)));
}

const PERIODS_A_YEAR = [1, 2, 4, 12, 52, 360, 365];

/** As in "18 months = 3 half years" and "10% a year = 5% a half year". A side with no unit may be in any. */
function areSameInOtherUnits(one: Term, other: Term): boolean {
  const isRate = ({ side, figure }: Term): boolean => figure !== undefined && side.text.includes('%');
  const isRatePerPeriod = isRate(one) && isRate(other) && /[a-z]/i.test(other.side.text);
  if (isRatePerPeriod) return PERIODS_A_YEAR.some((n) => comesTo(other, one.value.div(n)));
  if (!one.side.perYear) return false;
  const years = one.value.div(one.side.perYear);
  const inOwnUnit = { ...other, side: { ...other.side, perYear: undefined } };
  return (other.side.perYear ? [other.side.perYear] : PERIODS_A_YEAR).some((n) => comesTo(inOwnUnit, years.times(n)));
}

/** As in "10% = 320", which leaves out what it is 10% of. */
function isShareOfASum(one: Term, other: Term, quantities: Quantity[]): boolean {
  if (!one.figure || !one.side.text.includes('%')) return false;
  return quantities.some(({ sort, value }) => sort === 'money' && comesTo(other, value.times(one.value)));
}

export function areEqual(one: Term, other: Term): boolean {
  if (areSameInOtherUnits(one, other)) return true;
  if (one.side.perYear && other.side.perYear && one.side.perYear !== other.side.perYear) return false;
  if (comesTo(one, other.value) || comesTo(other, one.value)) return true;
  // Two whole numbers that differ are not a matter of rounding.
  if ([one, other].every(({ value }) => value.toSignificantDigits(15).isInteger()) && one.value.lt(1000)) return false;
  return scalesOf(one).some((first) =>
    scalesOf(other).some((second) => agree(scaled(one.meant, first), scaled(other.meant, second))),
  );
}

/** As in 0.06/12 = 0.005 + 1 = 1.005, where each result starts the next sum. */
function runsOn(before: Term, after: Term): boolean {
  let first = after.expression;
  for (let [part] = partsOf(first); part && first.type === 'binary'; [part] = partsOf(first)) first = part;
  const figure = !before.figure && !after.figure && loneFigure(first);
  return figure ? [before.value, before.meant.value].some((value) => standsFor(figure, value)) : false;
}

function* assignments(choices: Decimal[][]): Generator<Decimal[]> {
  // In order of how far down their lists the choices are in all, so the usual meanings come first.
  function* summingTo(total: number, [list, ...rest]: Decimal[][]): Generator<Decimal[]> {
    if (!list) {
      if (total === 0) yield [];
      return;
    }
    for (const [rank, value] of list.slice(0, total + 1).entries())
      for (const others of summingTo(total - rank, rest)) yield [value, ...others];
  }
  const deepest = choices.reduce((sum, list) => sum + list.length - 1, 0);
  for (let total = 0; total <= deepest; total++) yield* summingTo(total, choices);
}

function clashIn(terms: Term[], isRunning: boolean, quantities: Quantity[]): [Term, Term] | undefined {
  const at = terms.findIndex((term, index) => {
    const before = terms[index - 1];
    return (
      before &&
      !areEqual(before, term) &&
      !isShareOfASum(before, term, quantities) &&
      !(isRunning && runsOn(before, term))
    );
  });
  return at < 0 ? undefined : [terms[at - 1] as Term, terms[at] as Term];
}

const MOST_FREE_LETTERS = 7;

function checkReading(
  claim: Claim,
  reading: number,
  before: Term | undefined,
  { bindings, quantities }: Known,
  subject: Subject,
): Checked | undefined {
  const shown = claim.sides.map(({ readings }) => readings[reading] as Expression);
  const [first] = shown;
  const isNamed = first?.type === 'name' && first.name !== 'e' && shown.length > 1 && !claim.continues;
  const last = shown.at(-1);
  // "8809.93 = A" names its value too.
  const isNamedLast =
    !isNamed &&
    last?.type === 'name' &&
    last.name !== 'e' &&
    shown.length > 1 &&
    shown.slice(0, -1).every((side) => namesIn(side).length === 0);
  const letter = isNamed ? first.name : isNamedLast ? last.name : undefined;
  const sides = claim.sides
    .map((side, index) => ({ side, expression: shown[index] as Expression }))
    .slice(isNamed ? 1 : 0, isNamedLast ? -1 : undefined);
  const free = [...new Set(sides.flatMap(({ expression }) => namesIn(expression)))].filter(
    (name) => !bindings.has(name),
  );
  if (free.length > MOST_FREE_LETTERS) return undefined;

  const dividesBy100 = shown
    .flatMap(everyPart)
    .some((part) => part.type === 'binary' && part.operator === '/' && loneFigure(part.right)?.value.eq(100));

  const meaning = letter ? meaningOf(letter, subject) : undefined;
  const checkedWith = (values: Decimal[]): Checked | undefined => {
    const figureFor = (name: string): Expression | undefined => {
      const value = values[free.indexOf(name)];
      const binding = bindings.get(name);
      // After R = 5%, the R in R/100 is 5.
      if (binding?.isPercent && dividesBy100) return literal(binding.figure.value.times(100));
      return binding?.figure ?? (value && literal(value));
    };
    const terms = sides.map(({ side, expression }) =>
      termFor(
        side,
        replaceParts(expression, (part) => (part.type === 'name' ? figureFor(part.name) : undefined)),
        quantities,
      ),
    );
    if (!terms.every((term) => term !== undefined)) return undefined;
    const clash = clashIn(claim.continues && before ? [before, ...terms] : terms, free.length === 0, quantities);
    const result = terms.filter(({ figure }) => !figure).at(-1) ?? terms[0];
    const fitting = quantities.filter(({ value, writtenAs = value }) => result && comesTo(result, writtenAs));
    const fits = meaning?.isStandard
      ? fitting.find(({ value, isIncidental }) => isIncidental || meaning.values.some((each) => isSame(each, value)))
      : fitting[0];
    return { shown, letter, terms, clash, fits, isEquation: free.length > 0 };
  };

  const usual = meaning?.usual;
  const isTrue = ({ clash, fits, terms }: Checked): boolean =>
    !clash &&
    (terms.length > 1 ||
      claim.continues ||
      (fits !== undefined &&
        !fits.isIncidental &&
        (!usual || [1, 100].some((scale) => isSame(fits.value.times(scale), usual.value)))));
  const size = sides.reduce((total, { expression }) => total + everyPart(expression).length, 0);
  let [tries, fallback]: [number, Checked | undefined] = [0, undefined];
  for (const values of assignments(free.map((name) => meaningOf(name, subject).values))) {
    const checked = checkedWith(values);
    if (checked && (free.length === 0 || isTrue(checked))) return checked;
    fallback ??= checked;
    if (++tries >= Math.min(MOST_ASSIGNMENTS, MOST_WORK / size)) break;
  }
  return fallback;
}

/** Undefined if it has no value. Where brackets were left out, the reading that makes most sense of it is taken. */
export function checkClaim(
  claim: Claim,
  before: Term | undefined,
  known: Known,
  subject: Subject,
): Checked | undefined {
  const merit = ({ clash, fits }: Checked): number => (clash ? 0 : 2) + (fits ? 1 : 0);
  const seen = new Set<string>();
  let best: Checked | undefined;
  for (let reading = 0; reading < (claim.sides[0]?.readings.length ?? 0); reading++) {
    const shape = JSON.stringify(claim.sides.map(({ readings }) => readings[reading]));
    if (seen.has(shape)) continue;
    seen.add(shape);
    const checked = checkReading(claim, reading, before, known, subject);
    if (checked && (!best || merit(checked) > merit(best))) best = checked;
    if (best && !best.clash && (best.fits || best.isEquation)) break;
  }
  return best;
}
