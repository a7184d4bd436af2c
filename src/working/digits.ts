import { Decimal, roundTo, settle } from '../calc/decimal';
import { formatNumber, isScientific, SCIENTIFIC_DIGITS } from '../notation/format';
import { carryForward, keyIn, operandsOf, valueIn, type Plan, type StepRule, type Unit } from './plan';
import { tryWorking } from './try-working';

export interface Figure {
  /** The value as displayed. */
  value: Decimal;
  text: string;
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

/** Places may be negative, for a value in scientific notation. */
function shorten(value: Decimal, places: number, rounding: Rounding = Decimal.ROUND_HALF_UP): Figure {
  const short = settle(value).toSignificantDigits(Math.max(1, places + value.e + 1), rounding);
  const isNudged = rounding !== Decimal.ROUND_HALF_UP && !short.eq(shorten(value, places).value);
  return { value: short, places, isNudged, text: formatNumber(short, isScientific(short) ? undefined : places) };
}

function resultFigure(value: Decimal, places: number): Figure {
  const rounded = roundTo(value, places);
  const shown = isScientific(rounded) ? rounded.toSignificantDigits(SCIENTIFIC_DIGITS) : rounded;
  return { value: shown, places, text: formatNumber(rounded, places) };
}

function fewestPlaces(value: Decimal, unit: Unit): number {
  if (isScientific(value)) return SCIENTIFIC_DIGITS - 1 - value.e;
  // Six places for a factor near 1, fewer for a large one, and never under three significant digits.
  return Math.max(2, unit === 'subtotal' ? 2 : 6 - Math.max(0, value.e), 2 - value.e);
}

/**
 * Chooses how each step's value is displayed, so that the working survives being keyed in: any
 * displayed line gives its displayed value, and carrying on from any line gives the displayed results.
 */
export function chooseFigures(plan: Plan): Map<string, Figure> {
  const figures = new Map<string, Figure>();
  const shown = { ...plan.values };
  const choose = (id: string, figure: Figure): void => {
    figures.set(id, figure);
    shown[id] = figure.value;
  };
  const looksAsShown = (rule: StepRule, value: Decimal): boolean => {
    const figure = figures.get(rule.id);
    const display = rule.unit in RESULT_PLACES ? resultFigure : shorten;
    return !figure || display(value, figure.places).value.eq(figure.value);
  };

  const results = plan.steps.filter((rule) => rule.unit in RESULT_PLACES);
  for (const { id, unit } of results) choose(id, resultFigure(valueIn(plan.values, id), RESULT_PLACES[unit] ?? 0));

  // A value that someone rounded stands as written, whatever comes before it.
  const asWritten = Object.fromEntries((plan.rounded ?? []).map((id) => [id, valueIn(plan.values, id)]));

  // Last step first, since the digits that a value needs depend on those shown after it.
  for (const rule of plan.steps.filter(({ id }) => !figures.has(id)).reverse()) {
    const users = plan.steps.filter(
      (later) => !later.search && !(later.id in asWritten) && operandsOf(later).includes(rule.id),
    );
    const survives = (value: Decimal): boolean => {
      if (!users.every((user) => looksAsShown(user, keyIn(user, { ...shown, [rule.id]: value })))) return false;
      const carried = carryForward(plan, { ...asWritten, [rule.id]: value });
      return results.every((result) => looksAsShown(result, valueIn(carried, result.id)));
    };
    choose(rule.id, shortestFigure(valueIn(plan.values, rule.id), rule.unit, survives));
  }
  return figures;
}

function shortestFigure(value: Decimal, unit: Unit, survives: (value: Decimal) => boolean): Figure {
  const fewest = fewestPlaces(value, unit);
  const whole = settle(value);
  if (!isScientific(whole) && whole.decimalPlaces() <= LONGEST_SHOWN_WHOLE) {
    const text = formatNumber(whole, unit === 'subtotal' ? Math.max(2, whole.decimalPlaces()) : undefined);
    return { value: whole, places: Math.max(fewest, whole.decimalPlaces()), text };
  }
  for (const rounding of ROUNDINGS) {
    for (let places = fewest; places <= fewest + MOST_EXTRA_PLACES; places++) {
      const figure = shorten(value, places, rounding);
      if (tryWorking(() => survives(figure.value))) return figure;
    }
  }
  return shorten(value, fewest + MOST_EXTRA_PLACES);
}
