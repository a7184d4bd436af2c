import { Decimal, ZERO } from '../calc/decimal';
import { evaluate } from './evaluate';
import { parseExpression, type Expression } from './expression';
import type { Numeral } from './numeral';
import { checkUnit, readLoneNumber, readNumber, strip, type Measure, type TermUnit } from './read-number';
import { normalise, tryReading, Unreadable } from './typed-text';

// Figures as books print them: 6½, 7/3, 2 years 4 months, 0.75% a month, 225000 - 45000.

export const UNITS_PER_YEAR: Record<TermUnit, number> = { years: 1, months: 12, days: 365 };

const TIME_UNITS: [RegExp, number][] = [
  [/^(years?|yrs?|y|annum)$/i, 1],
  [/^half-? ?years?$/i, 2],
  [/^quarters?$/i, 4],
  [/^(months?|mos?|mths?|m)$/i, 12],
  [/^fortnights?$/i, 26],
  [/^(weeks?|wks?)$/i, 52],
  [/^days?$/i, 365],
];
const TIME_PART = /(\d[\d.,/ ]*|\.\d+) ?-?(half-? ?years?|[a-z]+)\.?(?:,? and |, ?| |$|(?=\d))/giy;
const RATE_PER_PERIOD = /^(.+?) ?(?:\ba |\bper |\beach |\bevery |\/ ?)(half-? ?year|[a-z]+)$/i;

const PERIODS = /^(periods?|payments?|deposits?|withdrawals?|install?ments?)$/i;

function timesAYear(word: string, periodsAYear?: number): number | undefined {
  if (PERIODS.test(word)) return periodsAYear;
  return TIME_UNITS.find(([pattern]) => pattern.test(word))?.[1];
}

/** Writes 6½ as 6 1/2. */
export function spellFractions(text: string): string {
  return text.replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`).replaceAll('⁄', '/');
}

/** The value of `6 1/2`, or undefined for anything else. */
export function readMixedNumber(text: string): Decimal | undefined {
  const [, whole, top, bottom] = /^(\d+) (\d{1,2})\/([1-9]\d{0,2})$/.exec(text) ?? [];
  return whole && top && bottom ? new Decimal(top).div(bottom).plus(whole) : undefined;
}

/** Only + − × ÷. `200 - 10%` is refused: a calculator would take away 0.1, and a reader means 20. */
function isPlainSum(expression: Expression, isFactor = false): boolean {
  switch (expression.type) {
    case 'number':
      return true;
    case 'percent':
      return isFactor;
    case 'brackets':
    case 'negative':
      return isPlainSum(expression.inner, isFactor);
    case 'binary': {
      const multiplies = isFactor || expression.operator === '*';
      const sides = [expression.left, expression.right];
      return expression.operator !== '^' && !expression.implied && sides.every((side) => isPlainSum(side, multiplies));
    }
    default:
      return false;
  }
}

function readSum(text: string): Decimal | undefined {
  const expression = tryReading(() => parseExpression(text));
  return !(expression instanceof Unreadable) && isPlainSum(expression) ? evaluate(expression) : undefined;
}

export interface Duration {
  years: Decimal;
  /** How many of its smallest unit make a year. */
  finest: number;
  /** The figure written before that unit. */
  last: Decimal;
}

/** Reads a time with its units, such as `8 years 2 months`. `62 payments` needs `periodsAYear`. Undefined for anything else. */
export function readDuration(text: string, periodsAYear?: number): Duration | undefined {
  const parts = [...text.matchAll(TIME_PART)];
  if (parts.length === 0 || parts.map(([part]) => part).join('') !== text) return undefined;
  let duration: Duration = { years: ZERO, finest: 0, last: ZERO };
  for (const [, figure = '', word = ''] of parts) {
    const finest = timesAYear(word, periodsAYear);
    if (!finest || finest <= duration.finest) return undefined;
    const last = readMixedNumber(figure.trim()) ?? readSum(figure.trim());
    if (!last) return undefined;
    duration = { years: duration.years.plus(last.div(finest)), finest, last };
  }
  return duration;
}

const SIZES: Record<string, number> = { thousand: 1e3, lakh: 1e5, million: 1e6, crore: 1e7 };

/** How many times a year a rate such as `0.75% a month` is charged. */
export function periodsOfRate(text: string): number | undefined {
  return timesAYear(RATE_PER_PERIOD.exec(text.trim())?.[2] ?? '');
}

function readBookForm(typed: string, measure: Measure): Decimal | undefined {
  const text = normalise(spellFractions(typed));
  if (measure === 'years' || measure === 'months' || measure === 'days') {
    const duration = readDuration(text);
    if (duration) return duration.years.times(UNITS_PER_YEAR[measure]);
  }
  const [, periodic, period = ''] = (measure === 'percent' && RATE_PER_PERIOD.exec(text)) || [];
  const periodsAYear = timesAYear(period);
  if (periodic && periodsAYear) return readFigure(periodic, measure).value.times(periodsAYear);

  const [, figure, size = ''] = (measure === 'money' && /^(.*\d) ?(thousand|lakh|million|crore)s?$/i.exec(text)) || [];
  if (figure) return readNumber(figure, measure).value.times(SIZES[size.toLowerCase()] ?? 1);

  // Nobody takes a half from a rate or a term, so there 6-1/2 is six and a half.
  const bare = strip(measure === 'money' ? text : text.replace(/^(\d+)-(?=\d\/\d)/, '$1 '));
  if (readLoneNumber(bare.text)) return undefined;
  const keepsPercent = bare.unit === 'percent' && measure !== 'percent';
  const sum = measure === 'percent' ? bare.text.replaceAll('%', '') : bare.text + (keepsPercent ? '%' : '');
  const value = readMixedNumber(sum) ?? readSum(sum);
  if (value && !keepsPercent) checkUnit(bare, measure);
  return value;
}

export type Figure = Pick<Numeral, 'value' | 'obvious' | 'otherReading'> & {
  /** It came from a sum such as 7/3, so its digits may never end. */
  isWorkedOut?: boolean;
};

/** The one reader behind every field and address parameter. Throws Unreadable. */
export function readFigure(typed: string, measure: Measure): Figure {
  const lone = tryReading(() => readNumber(typed, measure));
  if (!(lone instanceof Unreadable)) return lone;
  const value = readBookForm(typed, measure);
  if (value) return { value, obvious: false, isWorkedOut: true };
  throw lone;
}
