import { Decimal, roughly } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import { tryCalculating } from '../../problem/steps/try-calculating';
import { evaluate } from '../../text/evaluate';
import { everyPart, replaceParts, withoutBrackets, type Expression } from '../../text/expression';
import { formatNumber } from '../../text/format';
import type { Quantity } from './quantities';

// What a learner's expression comes to, give or take the rounding in its figures.

/** `typed` is what was written, where the value has been put back in full. */
export type Literal = Expression & { type: 'number'; typed?: Decimal };

/** A value, known only to within `radius`. */
export interface Estimate {
  value: Decimal;
  radius: Decimal;
}

const E = roughly(1).exp();
/** Rough arithmetic is good to better than this share of a value. */
const NOISE = roughly(1e-12);
/** Each figure of unknown precision costs an evaluation, so only this many are allowed for. */
const MOST_UNSURE_FIGURES = 6;

export const literal = (value: Decimal): Literal => ({ type: 'number', value: roughly(value) });

export function valueOf(expression: Expression): Decimal | undefined {
  const rough = replaceParts(expression, (part) => (part.type === 'number' ? literal(part.value) : undefined));
  return tryCalculating(() => evaluate(rough, { e: E }));
}

export const exactly = remembered((value: Decimal): Estimate => ({ value, radius: value.abs().times(NOISE) }));

const boundsOf = remembered(({ value, radius }: Estimate) => ({
  low: value.minus(radius).toNumber(),
  high: value.plus(radius).toNumber(),
}));

export function agree(one: Estimate, other: Estimate): boolean {
  // Floats rule out nearly every pair, and far sooner. They never rule one in.
  const [first, second] = [boundsOf(one), boundsOf(other)];
  if (first.high < second.low || second.high < first.low) return false;
  return one.value.minus(other.value).abs().lte(one.radius.plus(other.radius));
}

export function isSame(one: Decimal, other: Decimal): boolean {
  return Math.abs(one.e - other.e) <= 1 && agree(exactly(one), exactly(other));
}

/** The figure, if that is all an expression is. */
export function loneFigure(expression: Expression): Literal | undefined {
  const inner = withoutBrackets(expression);
  if (inner.type === 'number') return inner;
  const figure = (inner.type === 'negative' || inner.type === 'percent') && loneFigure(inner.inner);
  if (!figure) return undefined;
  return inner.type === 'negative'
    ? { ...figure, value: figure.value.neg() }
    : { ...figure, value: figure.value.div(100), places: figure.places === undefined ? undefined : figure.places + 2 };
}

/** Everything that rounds to a typed figure, or is cut to it. */
export const spanOf = remembered(({ value, places }: Literal): Estimate => {
  if (places === undefined) return exactly(value);
  const unit = roughly(10).pow(-places);
  return { value: roughly(value).plus(unit.times(value.isNeg() ? -0.2499 : 0.2499)), radius: unit.times(0.75) };
});

/** Whether a typed figure can stand for a value. A whole number is no rounding of another whole number. */
export function standsFor(figure: Literal, value: Decimal): boolean {
  if (figure.value.isZero() || value.toSignificantDigits(15).isInteger()) return isSame(figure.value, value);
  return agree(spanOf(figure), exactly(value));
}

export const digitsIn = ({ value, places = 0 }: Literal): number => value.e + 1 + places;

/** Whether a typed figure is the value, or has enough of its digits to be no accident. */
export function isPlainly(figure: Literal, value: Decimal): boolean {
  return isSame(figure.value, value) || (digitsIn(figure) >= 3 && standsFor(figure, value));
}

/** The true figures that a typed one is a shortened form of. None, if it is exactly one of them. */
export function shortenedFrom(figure: Literal, quantities: Quantity[]): Decimal[] {
  if (figure.places === undefined || (figure.places === 0 && digitsIn(figure) < 3)) return [];
  // A digit or two could be short for almost anything, so they are taken only for a step or a given.
  const candidates = digitsIn(figure) < 3 ? quantities.filter(({ named }) => named) : quantities;
  const near = [{ value: E, writtenAs: undefined }, ...candidates]
    .filter(
      ({ value, writtenAs = value }) => Math.abs(writtenAs.e - figure.value.e) <= 1 && standsFor(figure, writtenAs),
    )
    .map(({ value }) => value);
  return quantities.some(({ value }) => isSame(value, figure.value)) ? [] : near;
}

function meantBy(figure: Literal, quantities: Quantity[]): Estimate | undefined {
  const meant = shortenedFrom(figure, quantities);
  if (meant.length > 0) {
    const [low, high] = [roughly(Decimal.min(...meant)), roughly(Decimal.max(...meant))];
    return { value: low.plus(high).div(2), radius: high.minus(low).div(2) };
  }
  const isUnsure =
    (figure.places ?? 0) > 0 && digitsIn(figure) >= 4 && !quantities.some(({ value }) => isSame(value, figure.value));
  return isUnsure ? spanOf(figure) : undefined;
}

/** The expression with each shortened figure put back in full. */
export function restored(expression: Expression, quantities: Quantity[]): Expression {
  return replaceParts(expression, (part) => {
    const [meant] = part.type === 'number' ? shortenedFrom(part, quantities) : [];
    return meant && part.type === 'number' ? { ...literal(meant), typed: part.value } : undefined;
  });
}

export function asTyped(expression: Expression): Expression {
  return replaceParts(expression, (part) => {
    const { type, typed, places, value } = part as Literal;
    // A letter's value was never typed, and may have any number of digits.
    return type === 'number' && places === undefined ? literal(typed ?? quotable(value)) : undefined;
  });
}

/** What the writer meant: shortened figures at their true values, and any others give or take their last digit. */
export function estimate(expression: Expression, quantities: Quantity[]): Estimate | undefined {
  const meanings = new Map<Expression, Estimate>();
  for (const part of everyPart(expression)) {
    const meant = part.type === 'number' && meantBy(part, quantities);
    if (meant) meanings.set(part, meant);
  }
  const valueWith = (nudged?: Expression): Decimal | undefined =>
    valueOf(
      replaceParts(expression, (part) => {
        const meant = meanings.get(part);
        return meant && literal(part === nudged ? meant.value.plus(meant.radius) : meant.value);
      }),
    );
  const value = valueWith();
  if (!value) return undefined;
  const unsure = [...meanings].filter(([, { radius }]) => !radius.isZero()).slice(0, MOST_UNSURE_FIGURES);
  const shifts = unsure.map(([part]) => valueWith(part)?.minus(value).abs().times(1.2) ?? 0);
  const radius = shifts.reduce<Decimal>((total, shift) => total.plus(shift), exactly(value).radius);
  // A huge power can be in doubt by more than its size, and would then agree with anything.
  return { value, radius: Decimal.min(radius, value.abs().div(2)) };
}

const PLACES_QUOTED = 8;

export const quote = (value: Decimal): string => formatNumber(quotable(value));

/** Whether the learner typed every figure in it, and none is a letter's value. */
export function isTyped(expression: Expression): boolean {
  return everyPart(expression).every((part) => part.type !== 'number' || part.places !== undefined || 'typed' in part);
}

/** A learner's value, short enough to quote in a sentence. */
function quotable(value: Decimal): Decimal {
  return value.toSignificantDigits(Math.max(PLACES_QUOTED, Math.min(value.e + 3, 15)));
}
