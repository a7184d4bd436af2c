import { Decimal, roundTo, settle } from '../../calc/decimal';
import { formatNumber, isScientific, SCIENTIFIC_DIGITS } from '../../text/format';
import type { Unit } from '../steps/step-rule';

/** A value as it is displayed. */
export interface Figure {
  value: Decimal;
  text: string;
  /** May be negative, for a value in scientific notation. */
  places: number;
  /** The last digit is not the nearest one. */
  isNudged?: boolean;
}

/** Results have set places. Values on the way to them get as many as they need. */
export const RESULT_PLACES: Partial<Record<Unit, number>> = { money: 2, percent: 4, years: 2 };

const LONGEST_SHOWN_WHOLE = 8;
const MOST_EXTRA_PLACES = 24;
/** No number of digits lifts 1.000833… to an exact half cent, so there the last digit is nudged. */
const ROUNDINGS = [Decimal.ROUND_HALF_UP, Decimal.ROUND_UP, Decimal.ROUND_DOWN] as const;
type Rounding = (typeof ROUNDINGS)[number];

export function shorten(value: Decimal, places: number, rounding: Rounding = Decimal.ROUND_HALF_UP): Figure {
  const short = settle(value).toSignificantDigits(Math.max(1, places + value.e + 1), rounding);
  const isNudged = rounding !== Decimal.ROUND_HALF_UP && !short.eq(shorten(value, places).value);
  return {
    value: short,
    places,
    isNudged,
    text: formatNumber(short, isScientific(short) ? undefined : Math.max(0, places)),
  };
}

export function resultFigure(value: Decimal, places: number): Figure {
  const rounded = roundTo(value, places);
  const shown = isScientific(rounded) ? rounded.toSignificantDigits(SCIENTIFIC_DIGITS) : rounded;
  return { value: shown, places, text: formatNumber(rounded, places) };
}

function fewestPlaces(value: Decimal, unit: Unit): number {
  if (isScientific(value)) return SCIENTIFIC_DIGITS - 1 - value.e;
  // Six places for a factor near 1, fewer for a large one, and never under three significant digits.
  return Math.max(2, unit === 'number' ? 6 - Math.max(0, value.e) : 2, 2 - value.e);
}

/** The figure with the fewest digits that `survives`. */
export function shortestFigure(value: Decimal, unit: Unit, survives: (value: Decimal) => boolean): Figure {
  const fewest = fewestPlaces(value, unit);
  const whole = settle(value);
  if (!(unit in RESULT_PLACES) && !isScientific(whole) && whole.decimalPlaces() <= LONGEST_SHOWN_WHOLE) {
    const text = formatNumber(whole, unit === 'subtotal' ? Math.max(2, whole.decimalPlaces()) : undefined);
    return { value: whole, places: Math.max(fewest, whole.decimalPlaces()), text };
  }
  for (const rounding of ROUNDINGS) {
    for (let places = fewest; places <= fewest + MOST_EXTRA_PLACES; places++) {
      const figure = shorten(value, places, rounding);
      if (survives(figure.value)) return figure;
    }
  }
  return shorten(value, fewest + MOST_EXTRA_PLACES);
}
