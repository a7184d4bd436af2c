import { Decimal } from '../calc/decimal';
import { tryReading, Unreadable } from './typed-text';

export interface Numeral {
  value: Decimal;
  /** Decimal places as typed, trailing zeros included. */
  places: number;
  /** Written as the site would write it, so that there is no need to show how it was read. */
  obvious: boolean;
  /** What `5.000` or `6,168` means where the point and comma swap roles. */
  otherReading?: Decimal;
}

/** Digits with any grouping and decimal marks, and an optional power of ten. */
export const NUMERAL = /[.,]?\d(?:[\d.,']| (?=\d))*(?:e[+-]?\d+)?/i;

/** Thousands, India's lakhs and crores, or East Asia's ten thousands, with one kind of mark throughout. */
const GROUPED = /^(?!0)(?:\d{1,3}([.,' ])\d{3}(?:\1\d{3})*|\d{1,2}(?:,\d\d)+,\d{3}|\d{1,4}(?:,\d{4}){2,})$/;
const TWO_READINGS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const LARGEST_EXPONENT = 1e7;

function isWhole(digits: string): boolean {
  return /^\d*$/.test(digits) || GROUPED.test(digits);
}

/** Splits at the decimal mark, if the numeral is well formed with that mark. */
function splitAt(mark: string, digits: string): [string, string] | undefined {
  const [whole = '', fraction = '', ...extra] = digits.split(mark);
  const wellFormed = extra.length === 0 && isWhole(whole) && /^(\d{3} )*\d*$/.test(fraction);
  return wellFormed ? [whole.replace(/\D/g, ''), fraction.replaceAll(' ', '')] : undefined;
}

/** Reads text that matches NUMERAL, in the site's notation if it can be, and with a decimal comma if not. */
export function readNumeral(text: string): Numeral {
  const [digits = '', exponent = '0'] = text.split(/e/i);
  if (digits.endsWith(',')) throw new Unreadable('Finish the number: it ends in a comma.');
  const withPoint = splitAt('.', digits);
  const parts = withPoint ?? splitAt(',', digits);
  if (!parts) throw new Unreadable(`Check the points, commas and spaces in “${text}”. Write it like 1,234.56.`);
  if (Math.abs(Number(exponent)) > LARGEST_EXPONENT)
    throw new Unreadable('That power of ten is too large to work with.');

  const [whole, fraction] = parts;
  const value = new Decimal(`0${whole}.${fraction}0e${exponent}`);
  return {
    value,
    places: Math.max(0, fraction.length - Number(exponent)),
    obvious: withPoint !== undefined && /^[\d.,]+$/.test(text),
    otherReading: TWO_READINGS.test(text) ? value.times(text.includes('.') ? 1000 : 0.001) : undefined,
  };
}

/** Some books print a space beside a comma, as in 110, 000 and 1, 25, 000. */
export function withoutCommaGaps(text: string): string {
  return text.replace(/(\d) ?, ?(?=(?:\d\d, ?)*\d{3}(?!\d))/g, '$1,');
}

const RUN_OF_DIGITS = /^\.?\d+(?:(?: ?, ?|[.' ])\d+){0,20}(?:e[+-]\d+)?/i;
/** One numeral in a field, but two among words: `5,000 10`, `1.005 60` and `500 100%`. */
const TWO_FIGURES = /,\d+ \d|\.\d{3} \d\d?$| [\d.,]+%$/;

/**
 * The numeral that opens a sentence or a line of working: the longest that a field would read.
 * `isSeveral` says which runs of digits the text in question would use for more than one figure.
 */
export function scanNumeral(
  text: string,
  isSeveral: (written: string, isPercent: boolean) => boolean,
): (Numeral & { written: string }) | undefined {
  for (let written = RUN_OF_DIGITS.exec(text)?.[0]; written; written = written.replace(/\D*\d+$/, '')) {
    const isPercent = /^ ?%/.test(text.slice(written.length));
    if (TWO_FIGURES.test(isPercent ? `${written}%` : written) || isSeveral(written, isPercent)) continue;
    const digits = withoutCommaGaps(written);
    const numeral = tryReading(() => readNumeral(digits));
    if (!(numeral instanceof Unreadable)) return { ...numeral, written };
  }
  return undefined;
}
