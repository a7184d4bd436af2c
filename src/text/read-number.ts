import { NUMERAL, readNumeral, withoutCommaGaps, type Numeral } from './numeral';
import { separateArguments } from './spreadsheet-functions';
import { normalise, Unreadable } from './typed-text';

export type TermUnit = 'years' | 'months' | 'days';
/** What a typed figure is meant to be. A `number` may be written as a percentage, and a `count` may not. */
export type Measure = 'money' | 'percent' | 'number' | 'count' | TermUnit;

const CURRENCY =
  /\b(?:US|CA?|AU?|NZ|HK|S|R)\$|(?!¢)\p{Sc}|R(?= ?\d)|[円元원]|(?:(?:us )?dollars?|bucks|euros?|pounds?|rupees?|pesos?|francs?|yen|yuan|rand|naira|shillings?|ngn|kes|php|rm|ugx|tzs|usd|eur|gbp|[cs]ad|aud|nzd|chf|jpy|cny|inr|mxn|brl|zar|[sdn][eko]k|pln|sgd|hkd|zł|kč|(?:kr|rs|fr|[ktu]?shs?)\.?)(?![a-z])/giu;

/** Books grow populations and stocks by the same formula as money. */
const THINGS =
  /(?:tonnes?|tons?|kg|(?:kilo|milli)?grams?|lit(?:re|er)s?|hectares?|acres?|units?|people|persons|residents|inhabitants|students|bacteria|cells|trees|animals|birds|fish)$/gi;

const UNIT_MARKS: [Measure, RegExp][] = [
  ['money', CURRENCY],
  ['money', THINGS],
  [
    'percent',
    /^%|(?:%|per ?cent|pct)(?: ?(?:p\.? ?a|(?:a |per |\/ ?)(?:a|annum|y|yr|year)|annually|yearly|ap[ry]|[ea][ae]r))?$/gi,
  ],
  ['count', /(?:periods?|payments?|deposits?|withdrawals?|install?ments?|times(?: a year| per year)?)$/gi],
  ['years', /(?:years?|yrs?|y)$/gi],
  ['months', /(?:months?|mos?)$/gi],
  ['days', /days?$/gi],
];

const MEASURE_NAMES: Record<Measure, string> = {
  money: 'an amount of money',
  percent: 'a percentage',
  number: 'a plain number',
  count: 'a count of periods',
  years: 'a number of years',
  months: 'a number of months',
  days: 'a number of days',
};

/** Such as "A =", "≈" or a spreadsheet's leading "=". */
const LABEL = /^(?:[a-z][a-z /]{0,15}[=≈:]|[=≈]|about|roughly|approx(?:imately|\.)?) ?≈?/i;
const SIGNED_NUMERAL = new RegExp(`^([+-]?) ?(${NUMERAL.source})(?: ?[×x*] ?10 ?\\^([+-]?\\d+))?$`, 'i');

export interface BareText {
  text: string;
  /** The unit that was written beside the number, if any. */
  unit?: Measure;
}

/** Takes off a label before a typed figure, and a full stop after it. */
export function withoutLabel(typed: string): string {
  return normalise(typed)
    .replace(LABEL, '')
    .replace(/(^|[^.])\.$|[.,/]-$|\/=$| ?≈$/, '$1')
    .trim();
}

/** The figure without its label or its unit, and which unit that was. */
export function strip(typed: string): BareText {
  // Among a function's figures a comma parts two, so those are settled first.
  const text = withoutCommaGaps(separateArguments(withoutLabel(typed)));
  if (typed.trim() === '') throw new Unreadable('Enter a number.');
  for (const [unit, marks] of UNIT_MARKS) {
    const bare = text.replace(marks, (mark, at: number) => {
      const [before, after] = [text.slice(0, at), text.slice(at + mark.length)];
      const endsAWord = /[a-z]$/i.test(before) && /^[a-z]/i.test(mark);
      // A mark between two digits is no unit, and taking it out would join them.
      return endsAWord || (/\d ?$/.test(before) && /^ ?[.,]?\d/.test(after)) ? mark : '';
    });
    if (bare !== text) return { text: bare.trim(), unit };
  }
  return { text };
}

export function checkUnit({ unit }: BareText, measure: Measure): void {
  const countsPeriods = unit === 'count' && (measure === 'months' || measure === 'days');
  if (unit && unit !== measure && !countsPeriods) {
    throw new Unreadable(`That is ${MEASURE_NAMES[unit]}. This needs ${MEASURE_NAMES[measure]}.`);
  }
}

/** The number that the text holds, or undefined if it holds anything else. */
export function readLoneNumber(text: string): Numeral | undefined {
  const [, sign, digits, powerOfTen] = SIGNED_NUMERAL.exec(text) ?? [];
  if (!digits || (powerOfTen && /e/i.test(digits))) return undefined;
  const numeral = readNumeral(powerOfTen ? `${digits}e${powerOfTen}` : digits);
  return sign === '-' ? { ...numeral, value: numeral.value.neg(), otherReading: numeral.otherReading?.neg() } : numeral;
}

/** Reads a single number, with or without its unit. Throws Unreadable. */
export function readNumber(typed: string, measure: Measure): Numeral {
  // Nearly every figure is plain digits, and each keystroke reads all of a form's.
  if (/^\d{1,15}(\.\d{1,15})?$/.test(typed)) return readNumeral(typed);
  const bare = strip(typed);
  const numeral = readLoneNumber(bare.text);
  if (!numeral) {
    const halfTyped = /^[+-]?[.,]?$|\de[+-]?$/i.test(bare.text);
    throw new Unreadable(halfTyped ? 'Finish the number.' : 'That is not a number. Use digits, like 12.5.');
  }
  checkUnit(bare, measure);
  return numeral;
}
