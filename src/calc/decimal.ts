import DecimalJs from 'decimal.js';

/** The site's own Decimal: nothing else on a page can change its precision or rounding. */
export const Decimal = DecimalJs.clone({ precision: 60, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

const Rough = Decimal.clone({ precision: 20 });

/** A value that works to 20 digits, for trying many guesses quickly. Never show a result of it as an answer. */
export function roughly(value: Decimal | number): Decimal {
  return new Rough(value).toSignificantDigits(20);
}

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

/** The other 24 digits are guard digits, which soak up the error of a long power. */
export const TRUSTED_DIGITS = 36;

/**
 * Drops the guard digits. 1506 × (1 + 0.01/12) computes as 1507.25499…98 because 0.01/12 never
 * terminates; settled, it is the exact half cent again, and rounds up as it should.
 */
export function settle(value: Decimal): Decimal {
  return value.toSignificantDigits(TRUSTED_DIGITS);
}

type Rounding = typeof Decimal.ROUND_HALF_UP | typeof Decimal.ROUND_UP | typeof Decimal.ROUND_DOWN;

/** `places` may be negative: −2 is the nearest hundred. */
export function roundTo(value: Decimal, places: number, rounding: Rounding = Decimal.ROUND_HALF_UP): Decimal {
  return places < 0
    ? settle(value).toNearest(10 ** -places, rounding)
    : settle(value).toDecimalPlaces(places, rounding);
}

/** Rounds away from zero. */
export function roundUpTo(value: Decimal, places: number): Decimal {
  return roundTo(value, places, Decimal.ROUND_UP);
}

/** Cuts the digits off, rounding towards zero. */
export function roundDownTo(value: Decimal, places: number): Decimal {
  return roundTo(value, places, Decimal.ROUND_DOWN);
}

export function toCents(value: Decimal): Decimal {
  return roundTo(value, 2);
}
