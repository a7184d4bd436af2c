import { Decimal } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import type { Side } from '../../reading/working/sides';
import { hasFormula, type Expression } from '../../text/expression';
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
  // A spreadsheet's minus sign only shows which way the money goes.
  const isSigned = hasFormula(expression) && valueOf(expression)?.isNeg();
  if (isSigned) return termFor(side, { type: 'negative', inner: expression }, quantities);
  const figure = loneFigure(expression);
  const value = valueOf(expression);
  const meant = figure ? spanOf(figure) : value && estimate(expression, quantities);
  return value && meant && { expression, value, meant, figure, side };
}

export const hasPercent = ({ side }: Term): boolean => side.tokens.some(({ type }) => type === 'percent');

/** Rounding that could move a calculation further than this share would let it pass for a true figure by luck. */
const WIDEST_DOUBT = 5e-5;

/** A calculator's ninth digit may differ from ours, and a sentence quotes only eight. */
const LEAST_DOUBT = 1e-8;

const scaled = ({ value, radius }: Estimate, scale: number): Estimate => ({
  value: value.times(scale),
  radius: radius.plus(value.abs().times(LEAST_DOUBT)).times(Math.abs(scale)),
});

/** A term may be a percentage, or a time in another unit. It is compared with every true figure, so this is kept. */
const estimatesOf = remembered((term: Term): Estimate[] => {
  const { perYear = 1 } = term.side;
  const scales = [1, ...(hasPercent(term) ? [100] : []), ...(perYear > 1 ? [1 / perYear] : [])];
  const { value, radius } = term.meant;
  const meant = term.figure ? term.meant : { value, radius: Decimal.min(radius, value.abs().times(WIDEST_DOUBT)) };
  return scales.flatMap((scale) =>
    term.figure && scale === 1 ? [] : [meant, exactly(term.value)].map((each) => scaled(each, scale)),
  );
});

export function comesTo(term: Term, value: Decimal): boolean {
  if (term.figure && standsFor(term.figure, value)) return true;
  return estimatesOf(term).some((each) => agree(each, exactly(value)));
}

/** Whether two terms are the same but for their rounding. */
export function areEqual(one: Term, other: Term): boolean {
  if (comesTo(one, other.value) || comesTo(other, one.value)) return true;
  // Two whole numbers that differ are not a matter of rounding.
  if ([one, other].every(({ value }) => value.toSignificantDigits(15).isInteger()) && one.value.lt(1000)) return false;
  return agree(one.meant, other.meant);
}

/** Whether they are the same with a percent sign, a minus sign or a unit of time left unsaid, as in "9%/2 = 4.5". */
export function areAlike(one: Term, other: Term): boolean {
  const scales = [
    100,
    0.01,
    ...(hasFormula(one.expression) ? [-1] : []),
    ...[one, other].flatMap(({ side: { perYear } }) => (perYear ? [perYear, 1 / perYear] : [])),
  ];
  return scales.some((scale) =>
    [one.meant, exactly(one.value)].some((each) => agree(scaled(each, scale), other.meant)),
  );
}
