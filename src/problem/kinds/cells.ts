import { Decimal, roundTo, settle, ZERO } from '../../calc/decimal';
import { periodicRateOf, periodsPerYear } from '../../calc/growth';
import type { Stage } from '../../calc/stages';
import { UNITS_PER_YEAR } from '../../text/book-forms';
import { termUnitOf, type Givens } from '../givens/givens';
import { terminates } from '../givens/term';

// The parts that spreadsheet formulas are written with.

/** A spreadsheet keeps about this many places of an everyday figure. */
const MOST_PLACES = 14;

export const plain = (value: Decimal = ZERO): string =>
  (terminates(value) ? settle(value) : roundTo(value, MOST_PLACES)).toFixed();
/** Spreadsheets count money paid in as negative. */
export const paid = (value: Decimal = ZERO): string => plain(value.neg());

/** The arguments that the financial functions share. */
export interface Cells {
  rate: string;
  periods: string;
  per: number;
  /** The last argument, where payments are at the start. */
  type: string;
}

export function periodsOf(term: Givens, per: number): string {
  const unit = termUnitOf(term);
  if (per === UNITS_PER_YEAR[unit]) return plain(term[unit]);
  return `${per === 1 ? '' : `${per}*`}${plain(term[unit])}${unit === 'years' ? '' : `/${UNITS_PER_YEAR[unit]}`}`;
}

/** The givens by their letters, for kinds that need no financial function. `I` is empty unless it is given. */
export type LetterCells = Record<'P' | 'A' | 'I' | 'r' | 't', string>;

export function letterCells(givens: Givens): LetterCells {
  const { principal, amount, interest, rate } = givens;
  return {
    P: plain(principal),
    A: plain(amount),
    I: interest ? plain(interest) : '',
    r: `${plain(rate)}%`,
    t: periodsOf(givens, 1),
  };
}

export function cellsOf(stage: Stage, term: Givens, apy?: Decimal): Cells {
  const per = periodsPerYear(stage);
  const annual = `${plain(stage.rate.times(100))}%`;
  let rate = `${annual}/${per}`;
  if (apy) rate = `(1+${plain(apy)}%)^(1/${per})-1`;
  else if (stage.n === 'continuous') rate = `EXP(${rate})-1`;
  else if (stage.n !== per) rate = `(1+${annual}/${stage.n})^(${stage.n}/${per})-1`;
  return { rate, per, periods: periodsOf(term, per), type: stage.timing === 'start' ? ',1' : '' };
}

/** The annual rate, from a formula for the rate per period. */
export function annualised(periodic: string, stage: Stage): string {
  const per = periodsPerYear(stage);
  if (stage.n === 'continuous') return `LN(1+${periodic})*${per}`;
  return stage.n === per ? `${periodic}*${per}` : `((1+${periodic})^(${per}/${stage.n})-1)*${stage.n}`;
}

/** RATE searches from 10% a period unless given a guess, and often fails to get from there to a daily rate. */
export function guessFor(stage: Stage): string {
  return `${stage.timing === 'start' ? 1 : 0},${plain(periodicRateOf(stage).toSignificantDigits(2))}`;
}
