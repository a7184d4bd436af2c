import { roundTo, settle, type Decimal } from '../calc/decimal';
import { wholePeriodsToReach, type Frequency } from '../calc/growth';

export const SUPERSCRIPT_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const SCIENTIFIC_FROM_EXPONENT = 15;
/** Below this, a number would be mostly zeros. */
const SCIENTIFIC_BELOW_EXPONENT = -20;
export const SCIENTIFIC_DIGITS = 6;

export function isHuge(value: Decimal): boolean {
  return value.e >= SCIENTIFIC_FROM_EXPONENT;
}

export function isScientific(value: Decimal): boolean {
  return isHuge(value) || value.e < SCIENTIFIC_BELOW_EXPONENT;
}

/** The same in every locale. Without `places`, every digit of the value is written. */
export function formatNumber(value: Decimal, places?: number): string {
  const rounded = places === undefined ? settle(value) : roundTo(value, places);
  const sign = rounded.lt(0) ? '−' : '';
  if (isScientific(rounded))
    return sign + scientific(rounded.abs(), places === undefined ? rounded.sd() : SCIENTIFIC_DIGITS);
  const [whole = '', fraction] = rounded
    .abs()
    .toFixed(places && Math.max(0, places))
    .split('.');
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
}

function scientific(value: Decimal, digits: number): string {
  const [mantissa, exponent] = value.toExponential(digits - 1).split('e');
  const raised = String(Number(exponent)).replace(/./g, (digit) => SUPERSCRIPT_DIGITS[Number(digit)] ?? '⁻');
  return `${mantissa} × 10${raised}`;
}

export function withDollarSign(figure: string): string {
  return figure.replace(/^−?/, (sign) => `${sign}$`);
}

export function formatMoney(value: Decimal): string {
  return withDollarSign(formatNumber(value, 2));
}

/** A sum as a question would state it: $5,000, but $12.50. */
export function formatGivenMoney(value: Decimal): string {
  return withDollarSign(formatNumber(value, value.decimalPlaces() === 1 ? 2 : undefined));
}

/** Takes a fraction: 0.061678 is 6.1678%. */
export function formatPercent(fraction: Decimal, places = 4): string {
  return `${formatNumber(fraction.times(100), places)}%`;
}

/** "1 year", "3 years". Takes the plural. */
export function countOf(count: string | number, plural: string): string {
  return `${count} ${String(count) === '1' ? plural.slice(0, -1) : plural}`;
}

export function formatMonths(months: number): string {
  const years = Math.floor(months / 12);
  const parts = [
    years > 0 && countOf(years, 'years'),
    (months % 12 > 0 || years === 0) && countOf(months % 12, 'months'),
  ];
  return parts.filter(Boolean).join(' ');
}

/** "3 years", "1 year 2 months" or "45 days" where the time is whole in those, and years to two places if not. */
export function formatTime(years: Decimal): string {
  const [months, days] = [settle(years.times(12)), settle(years.times(365))];
  if (months.isInteger()) return formatMonths(months.toNumber());
  return days.isInteger() && years.lt(1) ? countOf(days.toFixed(), 'days') : `${formatNumber(roundTo(years, 2))} years`;
}

/** A time as a person would say it: "20 years 10 months". Part of a month counts as one. */
export function formatInMonths(years: Decimal): string {
  return formatMonths(wholePeriodsToReach(years.times(12)).toNumber());
}

const ROUND_FIGURES = ['ten', 'hundred', 'thousand'];

/** What a figure is rounded to: "the nearest dollar", "the cent", "3 decimal places". */
export function precisionName(places: number, isMoney: boolean): string {
  if (places < 0) return `the nearest ${ROUND_FIGURES[-places - 1]}`;
  if (places === 0) return `the nearest ${isMoney ? 'dollar' : 'whole number'}`;
  return isMoney && places === 2 ? 'the cent' : countOf(places, 'decimal places');
}

/** The frequencies that have names, each with the name of its period. */
export const NAMED_FREQUENCIES: ReadonlyMap<Frequency, readonly [string, string]> = new Map<
  Frequency,
  [string, string]
>([
  [1, ['yearly', 'year']],
  [2, ['half-yearly', 'half-year']],
  [4, ['quarterly', 'quarter']],
  [12, ['monthly', 'month']],
  [52, ['weekly', 'week']],
  [365, ['daily', 'day']],
  ['continuous', ['continuously', 'month']],
]);

export function frequencyName(n: Frequency): string {
  return NAMED_FREQUENCIES.get(n)?.[0] ?? `${n} times a year`;
}

export function periodName(n: Frequency): string {
  return NAMED_FREQUENCIES.get(n)?.[1] ?? 'period';
}

/** Replaces each `{name}` in a sentence. */
export function fillIn(template: string, wordsFor: (name: string) => string): string {
  return template.replace(/\{([\w-]+)\}/g, (_, name: string) => wordsFor(name));
}
