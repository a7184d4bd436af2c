import { Decimal } from '../calc/decimal';
import type { Frequency, Timing } from '../calc/growth';
import { LIMITS } from '../calc/limits';
import { formatNumber } from './format';
import { readNumber, type Measure, type TermUnit } from './read-number';
import { tryReading, Unreadable } from './typed-text';

/** Every numeric parameter, and what it measures. Rates are in percent. */
export const MEASURES = {
  principal: 'money',
  amount: 'money',
  deposit: 'money',
  fee: 'money',
  payment: 'money',
  rate: 'percent',
  rate2: 'percent',
  rate3: 'percent',
  apy: 'percent',
  inflation: 'percent',
  years: 'years',
  months: 'months',
  days: 'days',
} as const satisfies Record<string, Measure>;

export const TERM_UNITS: readonly TermUnit[] = ['years', 'months', 'days'];
export const UNITS_PER_YEAR: Record<TermUnit, number> = { years: 1, months: 12, days: 365 };

export type NumberName = keyof typeof MEASURES;
export type FrequencyName = 'n' | 'n2' | 'n3';
export type GivenName = NumberName | FrequencyName | 'timing';
/** `term` stands for whichever of years, months and days is in use. */
export type FieldName = Exclude<GivenName, TermUnit> | 'term';

/** Parameters as they were typed or arrived in an address. */
export type Texts = Readonly<Record<string, string | undefined>>;
export type Givens = Partial<Record<NumberName, Decimal> & Record<FrequencyName, Frequency> & { timing: Timing }>;

export interface GivensReading {
  /** Undefined while any field has an error. */
  givens: Givens | undefined;
  /** The values that could be read, whatever is wrong with the others. */
  usable: Givens;
  errors: Record<string, string>;
  /** How a value was read, where that is not obvious. */
  notes: Record<string, string>;
  /** The texts with each readable value in its plain form, fit for an address. */
  plain: Texts;
}

export function isFrequencyName(name: string): name is FrequencyName {
  return /^n[23]?$/.test(name);
}

export function termUnitOf(texts: Texts | Givens): TermUnit {
  return TERM_UNITS.find((unit) => texts[unit] !== undefined) ?? 'years';
}

export function parameterOf(field: FieldName, texts: Texts | Givens): GivenName {
  return field === 'term' ? termUnitOf(texts) : field;
}

/** The fields that a set of texts has values for, in the order given. */
export function fieldsOf(texts: Texts): FieldName[] {
  const names = Object.keys(texts).filter((name) => name in MEASURES || isFrequencyName(name) || name === 'timing');
  return [...new Set(names.map((name) => (name in UNITS_PER_YEAR ? 'term' : name) as FieldName))];
}

function checkLimits(value: Decimal, measure: Measure): void {
  if (measure === 'percent') {
    if (value.lte(LIMITS.lowestRatePercent)) throw new Unreadable('The rate must be above −100%.');
    if (value.gt(LIMITS.highestRatePercent)) throw new Unreadable('The highest rate is 10,000%.');
  } else if (value.lt(0)) {
    throw new Unreadable('This cannot be negative.');
  } else if (measure === 'money') {
    if (value.gt(LIMITS.amount)) throw new Unreadable('The largest amount is 1,000,000,000,000.');
  } else if (measure !== 'number' && value.gt(LIMITS.years * UNITS_PER_YEAR[measure])) {
    throw new Unreadable('The longest term is 5,000 years.');
  }
  if (value.decimalPlaces() > LIMITS.givenPlaces)
    throw new Unreadable(`Use at most ${LIMITS.givenPlaces} decimal places.`);
}

function readFrequency(text: string): Frequency {
  if (/^\s*continuous(ly)?\s*$/i.test(text)) return 'continuous';
  const { value } = readNumber(text, 'number');
  if (value.isInteger() && value.gte(1) && value.lte(LIMITS.periodsPerYear)) return value.toNumber();
  throw new Unreadable(`Use a whole number from 1 to ${LIMITS.periodsPerYear}.`);
}

function readTiming(text: string): Timing {
  const timing = text.trim().toLowerCase();
  if (timing === 'end' || timing === 'start') return timing;
  throw new Unreadable('Choose the end or the start of each period.');
}

/** A rate below this is more likely the decimal r, typed where a percentage goes. */
const LOWEST_USUAL_PERCENT = 0.25;

function readGiven(name: GivenName, text: string): { value: Decimal | Frequency | Timing; note?: string } {
  if (name === 'timing') return { value: readTiming(text) };
  if (isFrequencyName(name)) return { value: readFrequency(text) };
  const measure = MEASURES[name];
  const { value, obvious, otherReading } = readNumber(text, measure);
  checkLimits(value, measure);
  const readAs = `Read as ${formatNumber(value)}.`;
  // Sums run to thousands and rarely to three places; rates and years are the other way round.
  const otherIsLikely =
    otherReading && otherReading.abs().gt(value.abs()) === (measure === 'money' || measure === 'days');
  if (otherIsLikely)
    return { value, note: `${readAs} If you meant ${formatNumber(otherReading)}, type ${otherReading.toFixed()}.` };
  const looksLikeDecimal =
    measure === 'percent' && value.gt(0) && value.lt(LOWEST_USUAL_PERCENT) && !text.includes('%');
  if (looksLikeDecimal)
    return {
      value,
      note: `This is in percent. For ${formatNumber(value.times(100))}%, type ${value.times(100).toFixed()}.`,
    };
  return { value, note: obvious ? undefined : readAs };
}

export function readGivens(texts: Texts, fields: readonly FieldName[]): GivensReading {
  const givens: Record<string, Decimal | Frequency | Timing> = {};
  const errors: Record<string, string> = {};
  const notes: Record<string, string> = {};
  const plain: Record<string, string> = {};
  for (const field of fields) {
    const name = parameterOf(field, texts);
    const text = texts[name] ?? '';
    const reading = tryReading(() => readGiven(name, text));
    if (reading instanceof Unreadable) {
      errors[name] = reading.message;
      plain[name] = text;
      continue;
    }
    givens[name] = reading.value;
    plain[name] = reading.value instanceof Decimal ? reading.value.toFixed() : String(reading.value);
    if (reading.note) notes[name] = reading.note;
  }

  const terms = TERM_UNITS.filter((unit) => texts[unit] !== undefined);
  if (fields.includes('term') && terms.length > 1) {
    errors[termUnitOf(texts)] = `The term is given in both ${terms.join(' and ')}. Enter the one you want.`;
    for (const unit of terms) plain[unit] = texts[unit] ?? '';
  }
  return { givens: Object.keys(errors).length === 0 ? givens : undefined, usable: givens, errors, notes, plain };
}

/** For texts that the site or an author supplies, where a bad one is a fault and not a typing slip. */
export function requireGivens(texts: Texts): Givens {
  const { givens, errors } = readGivens(texts, fieldsOf(texts));
  if (givens) return givens;
  throw new Error(
    Object.entries(errors)
      .map(([name, error]) => `${name} is “${texts[name]}”. ${error}`)
      .join(' '),
  );
}
