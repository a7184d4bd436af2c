import { type Decimal } from '../../calc/decimal';
import type { Frequency, Timing } from '../../calc/growth';
import type { Texts } from '../../text/query';
import type { Measure, TermUnit } from '../../text/read-number';
import { CHANGE_TIME, CHANGEABLES, GIVENS, type Given, type NamesMeasuring } from './table';

export const TERM_UNITS: readonly TermUnit[] = ['years', 'months', 'days'];

/** The times of the changes along the way. What changes then is `after1-rate` and so on. */
export const CHANGES = ['after1', 'after2', 'after3', 'after4', 'after5'] as const;

/** Parameters that take one of a few words. */
export const WORDS = { timing: ['end', 'start'], part: ['compound', 'simple'] } as const;

export type ChangeName = (typeof CHANGES)[number];
export type Changeable = keyof typeof CHANGEABLES;
type Measuring<Measured extends Given['measure']> =
  NamesMeasuring<typeof GIVENS, Measured> | `${ChangeName}-${NamesMeasuring<typeof CHANGEABLES, Measured>}`;
export type NumberName = Measuring<Measure> | ChangeName;
/** `per` is read like these, but is never continuous. */
export type FrequencyName = Exclude<Measuring<'frequency'>, 'per'>;
export type GivenName = Measuring<Given['measure']> | ChangeName;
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
  return [change, ...(Object.keys(CHANGEABLES) as Changeable[]).map((what) => `${change}-${what}` as const)];
}

const BY_NAME = new Map<string, Given>([
  ...Object.entries(GIVENS),
  ...CHANGES.flatMap((change): [string, Given][] => [
    [change, CHANGE_TIME],
    ...Object.entries(CHANGEABLES).map(([what, given]): [string, Given] => [`${change}-${what}`, given]),
  ]),
]);

export const GIVEN_NAMES = [...BY_NAME.keys()] as readonly GivenName[];

export function isGivenName(name: string): name is GivenName {
  return BY_NAME.has(name);
}

export function givenNamed(name: GivenName): Given {
  return BY_NAME.get(name) as Given;
}

export function isFrequencyName(name: string): name is FrequencyName {
  return name !== 'per' && BY_NAME.get(name)?.measure === 'frequency';
}

export function isTermUnit(name: string): name is TermUnit {
  return (TERM_UNITS as string[]).includes(name);
}

export function measureOfGiven(name: NumberName): Measure {
  return givenNamed(name).measure as Measure;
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
