import { Decimal, roundTo, settle } from '../../calc/decimal';
import type { Frequency } from '../../calc/growth';
import { LIMITS } from '../../calc/limits';
import { readFigure, UNITS_PER_YEAR } from '../../text/book-forms';
import { formatNumber, formatTime, NAMED_FREQUENCIES } from '../../text/format';
import { readMonth } from '../../text/months';
import type { Texts } from '../../text/query';
import { readNumber } from '../../text/read-number';
import { tryReading, Unreadable } from '../../text/typed-text';
import {
  fieldsOf,
  FOREVER,
  isFrequencyName,
  isTermUnit,
  measureOfGiven,
  parameterOf,
  TERM_UNITS,
  termUnitOf,
  WORDS,
  type FieldName,
  type GivenName,
  type Givens,
  type NumberName,
} from './givens';
import { terminates, termOf } from './term';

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

interface GivenReading {
  given: Givens;
  plain: string;
  note?: string;
}

/** What some kinds of problem allow, and others do not. */
export interface Allowances {
  /** Rates are losses. 50% a day is a fair one, though it is 18,250% a year. */
  isLoss?: boolean;
  takesForever?: boolean;
}

function checkLimits(name: NumberName, value: Decimal, { isLoss }: Allowances): void {
  const measure = measureOfGiven(name);
  if (measure === 'percent') {
    if (value.lte(LIMITS.lowestRatePercent)) throw new Unreadable('The rate must be above −100%.');
    if (!isLoss && value.gt(LIMITS.highestRatePercent)) throw new Unreadable('The highest rate is 10,000%.');
    if (value.gt(100 * LIMITS.periodsPerYear)) throw new Unreadable('Nothing loses more than 100% a day.');
  } else if (value.lt(0) && !name.endsWith('-add')) {
    throw new Unreadable('This cannot be negative.');
  } else if (measure === 'money') {
    if (value.abs().gt(LIMITS.amount)) throw new Unreadable('The largest amount is 1,000,000,000,000.');
  } else if (isTermUnit(measure)) {
    if (value.gt(LIMITS.years * UNITS_PER_YEAR[measure])) throw new Unreadable('The longest term is 5,000 years.');
  } else if (!value.isInteger() || value.gt(LIMITS.years * LIMITS.periodsPerYear)) {
    throw new Unreadable('Use a whole number of payments.');
  }
}

function readFrequency(text: string): Frequency {
  const word = text.trim().toLowerCase();
  const named = [...NAMED_FREQUENCIES].find(([n, [name]]) => word === name || word === n);
  if (named) return named[0];
  const { value } = readNumber(text, 'count');
  if (value.isInteger() && value.gte(1) && value.lte(LIMITS.periodsPerYear)) return value.toNumber();
  throw new Unreadable(`Use a whole number from 1 to ${LIMITS.periodsPerYear}.`);
}

function readWord(name: keyof typeof WORDS, text: string): string {
  const word = WORDS[name].find((each) => each === text.trim().toLowerCase());
  if (word) return word;
  throw new Unreadable(
    name === 'timing' ? 'Choose the end or the start of each period.' : 'Choose compound or simple.',
  );
}

/** A rate below this is more likely the decimal r, typed where a percentage goes. */
const LOWEST_USUAL_PERCENT = 0.25;
const PLACES_IN_A_NOTE = 6;

export function isMarkedEffective(text = ''): boolean {
  return /(apy|aer|ear)\.?\s*$/i.test(text) && !/year\.?\s*$/i.test(text);
}

function readWorkedOut(name: NumberName, text: string, exact: Decimal): GivenReading {
  const measure = measureOfGiven(name);
  const value = terminates(exact) ? settle(exact) : exact;
  const plain = terminates(value) ? value.toFixed() : text.trim();
  if (isTermUnit(measure)) {
    const years = value.div(UNITS_PER_YEAR[measure]);
    const isReworded = isTermUnit(name) && !value.isInteger() && (/[a-z]/i.test(text) || !terminates(value));
    // A change's time shows its own unit, so "6 months" needs no note.
    const isPlain = !isTermUnit(name) && /^\d+ months?$/.test(text.trim());
    const note = isPlain ? undefined : `Read as ${formatTime(years)}.`;
    return { given: isReworded ? termOf(years) : { [name]: value }, plain, note };
  }
  const shown = terminates(value) ? formatNumber(value) : `${formatNumber(roundTo(value, PLACES_IN_A_NOTE))}…`;
  return { given: { [name]: value }, plain, note: `Read as ${shown}${measure === 'percent' ? '% a year' : ''}.` };
}

function readDownPercent(text: string): GivenReading {
  const { value } = readFigure(text, 'percent');
  if (value.lt(0)) throw new Unreadable('This cannot be negative.');
  return {
    given: { down: value, isDownPercent: true },
    plain: terminates(value) ? `${value.toFixed()}%` : text.trim(),
  };
}

function readNumeric(name: NumberName, text: string, allowances: Allowances): GivenReading {
  if (name === 'down' && /^[^*×x]*(%|per ?cent)\s*$/i.test(text)) return readDownPercent(text);
  if (isTermUnit(name) && /^\s*for ?ever\s*$/i.test(text)) {
    if (allowances.takesForever) return { given: { years: new Decimal(Infinity) }, plain: FOREVER };
    throw new Unreadable('This needs a length of time. Only an income from savings can go on for ever.');
  }
  const measure = measureOfGiven(name);
  const { value, obvious, otherReading, isWorkedOut } = readFigure(text, measure);
  checkLimits(name, settle(value), allowances);
  const isTooFine = isWorkedOut ? !value.isZero() && value.e < -LIMITS.givenPlaces : value.dp() > LIMITS.givenPlaces;
  if (isTooFine) throw new Unreadable(`Use at most ${LIMITS.givenPlaces} decimal places.`);
  if (isWorkedOut) return readWorkedOut(name, text, value);

  const reading = { given: { [name]: value }, plain: value.toFixed() };
  if (name !== 'apy' && isMarkedEffective(text))
    return { ...reading, note: 'Read as a nominal rate, which an APY is not.' };
  const readAs = `Read as ${formatNumber(value)}.`;
  // Sums run to thousands and rarely to three places; rates and years are the other way round.
  if (otherReading && otherReading.abs().gt(value.abs()) === (measure === 'money' || measure === 'days'))
    return {
      ...reading,
      note: `${readAs} If you meant ${formatNumber(otherReading)}, type ${otherReading.toFixed()}.`,
    };
  if (measure === 'percent' && value.gt(0) && value.lt(LOWEST_USUAL_PERCENT) && !text.includes('%')) {
    const percent = value.times(100);
    return { ...reading, note: `This is in percent. For ${formatNumber(percent)}%, type ${percent.toFixed()}.` };
  }
  return { ...reading, note: obvious ? undefined : readAs };
}

function readGiven(name: GivenName, text: string, allowances: Allowances): GivenReading {
  const as = (value: string | number): GivenReading => ({ given: { [name]: value }, plain: String(value) });
  if (name === 'timing' || name === 'part') return as(readWord(name, text));
  if (isFrequencyName(name)) return as(readFrequency(text));
  if (name === 'start') return as(readMonth(text));
  if (name !== 'per') return readNumeric(name, text, allowances);
  const per = readFrequency(text);
  if (per === 'continuous') throw new Unreadable(`Use a whole number from 1 to ${LIMITS.periodsPerYear}.`);
  return as(per);
}

export function readGivens(texts: Texts, fields: readonly FieldName[], allowances: Allowances = {}): GivensReading {
  const usable: Givens = {};
  const errors: Record<string, string> = {};
  const notes: Record<string, string> = {};
  const plain: Record<string, string> = {};
  for (const field of fields) {
    const name = parameterOf(field, texts);
    const text = texts[name] ?? '';
    const reading = tryReading(() => readGiven(name, text, allowances));
    if (reading instanceof Unreadable) {
      errors[name] = reading.message;
      plain[name] = text;
      continue;
    }
    Object.assign(usable, reading.given);
    plain[name] = reading.plain;
    if (reading.note) notes[name] = reading.note;
  }

  const terms = TERM_UNITS.filter((unit) => texts[unit] !== undefined);
  if (fields.includes('term') && terms.length > 1) {
    errors[termUnitOf(texts)] = `The term is given in both ${terms.join(' and ')}. Enter the one you want.`;
    for (const unit of terms) plain[unit] = texts[unit] ?? '';
  }
  return { givens: Object.keys(errors).length === 0 ? usable : undefined, usable, errors, notes, plain };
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
