import type { Decimal } from '../../calc/decimal';
import type { Frequency, Timing } from '../../calc/growth';
import type { Texts } from '../../text/query';
import type { Measure, TermUnit } from '../../text/read-number';

/** Every numeric parameter but those of a change, and what it measures. Rates are in percent. */
const MEASURES = {
  principal: 'money',
  amount: 'money',
  deposit: 'money',
  fee: 'money',
  payment: 'money',
  interest: 'money',
  loss: 'money',
  down: 'money',
  extra: 'money',
  paid: 'count',
  nth: 'count',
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

/** The times of the changes along the way. What changes then is `after1-rate` and so on. */
export const CHANGES = ['after1', 'after2', 'after3', 'after4', 'after5'] as const;
const CHANGEABLE = ['rate', 'n', 'deposit', 'add'] as const;

/** Parameters that take one of a few words. */
export const WORDS = { timing: ['end', 'start'], part: ['compound', 'simple'] } as const;

export type ChangeName = (typeof CHANGES)[number];
export type Changeable = (typeof CHANGEABLE)[number];
export type NumberName = keyof typeof MEASURES | ChangeName | `${ChangeName}-${'rate' | 'deposit' | 'add'}`;
export type FrequencyName = 'n' | 'n2' | 'n3' | `${ChangeName}-n`;
export type GivenName = NumberName | FrequencyName | 'per' | 'start' | keyof typeof WORDS;
/** `term` stands for whichever of years, months and days is in use. */
export type FieldName = Exclude<GivenName, TermUnit> | 'term';

export type Givens = Partial<
  Record<NumberName, Decimal> &
    Record<FrequencyName, Frequency> & {
      per: number;
      timing: Timing;
      part: (typeof WORDS.part)[number];
      /** The month of the first payment, as `2027-03`. */
      start: string;
      /** `down` is a percentage of the price, and not a sum. */
      isDownPercent: boolean;
    }
>;

/** As a term. It is read as infinitely many years. */
export const FOREVER = 'forever';

export const isForever = ({ years }: Givens): boolean => years?.isFinite() === false;

export function parametersOfChange(change: ChangeName): [ChangeName, ...`${ChangeName}-${Changeable}`[]] {
  return [change, ...CHANGEABLE.map((what) => `${change}-${what}` as const)];
}

export const GIVEN_NAMES: readonly GivenName[] = [
  ...(Object.keys({ ...MEASURES, ...WORDS }) as GivenName[]),
  ...(['n', 'n2', 'n3', 'per', 'start'] as const),
  ...CHANGES.flatMap(parametersOfChange),
];

export function isGivenName(name: string): name is GivenName {
  return (GIVEN_NAMES as string[]).includes(name);
}

export function isFrequencyName(name: string): name is FrequencyName {
  return /^(n[23]?|after\d-n)$/.test(name);
}

export function isTermUnit(name: string): name is TermUnit {
  return (TERM_UNITS as string[]).includes(name);
}

export function measureOfGiven(name: NumberName): Measure {
  if (!name.startsWith('after')) return MEASURES[name as keyof typeof MEASURES];
  if (name.endsWith('-rate')) return 'percent';
  return name.includes('-') ? 'money' : 'years';
}

/** How often interest is compounded where a problem does not say. */
export const USUAL_FREQUENCY = 12;

export function frequencyOf({ n }: Givens): Frequency {
  return n ?? USUAL_FREQUENCY;
}

export function termUnitOf(texts: Texts | Givens): TermUnit {
  return TERM_UNITS.find((unit) => texts[unit] !== undefined) ?? 'years';
}

export function parameterOf(field: FieldName, texts: Texts | Givens): GivenName {
  return field === 'term' ? termUnitOf(texts) : field;
}

export function fieldOf(name: GivenName): FieldName {
  return isTermUnit(name) ? 'term' : name;
}

/** The fields that a set of texts has values for, in the order given. */
export function fieldsOf(texts: Texts | Givens): FieldName[] {
  const names = Object.entries(texts).flatMap(([name, value]) => (value === undefined ? [] : name));
  return [...new Set(names.filter(isGivenName).map(fieldOf))];
}

/** Lays changes over texts. A new term replaces the old one, whatever the unit of each, in either scenario. */
export function withChanges(texts: Texts, changes: Texts): Texts {
  const replaced = ['', '2']
    .map((suffix) => TERM_UNITS.map((unit) => unit + suffix))
    .filter((terms) => terms.some((name) => changes[name] !== undefined))
    .flatMap((terms) => terms.filter((name) => !(name in changes)));
  return Object.fromEntries(
    Object.entries({ ...texts, ...changes }).filter(([name, text]) => text !== undefined && !replaced.includes(name)),
  );
}
