import type { Decimal } from '../calc/decimal';
import { remembered } from '../calc/remembered';
import { partsOf, withoutBrackets, type Expression } from '../notation/expression';
import {
  agree,
  estimate,
  exactly,
  loneFigure,
  spanOf,
  standsFor,
  valueOf,
  type Estimate,
  type Literal,
} from './estimate';
import type { Quantity } from './quantities';
import type { Side } from './read-line';

// When two sides of an = count as the same, as people write them.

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

export function termFor(side: Side, expression: Expression, quantities: Quantity[]): Term | undefined {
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

/** The first two neighbours that differ by more than their rounding. */
export function clashIn(terms: Term[], isRunning: boolean, quantities: Quantity[]): [Term, Term] | undefined {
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
