import { roundTo, type Decimal } from '../../calc/decimal';
import { capitalise } from '../../text/capitalise';
import {
  countOf,
  formatGivenMoney,
  formatNumber,
  formatTime,
  frequencyName,
  NAMED_FREQUENCIES,
  periodName,
} from '../../text/format';
import { formatMonth } from '../../text/months';
import {
  isForever,
  isFrequencyName,
  isGivenName,
  isTermUnit,
  measureOfGiven,
  termUnitOf,
  USUAL_FREQUENCY,
  type Givens,
  type NumberName,
} from '../givens/givens';
import { terminates } from '../givens/term';
import { perYear } from './setting';

const PLACES_IF_ENDLESS = 4;

function figure(value: Decimal): string {
  return terminates(value) ? formatNumber(value) : `${formatNumber(roundTo(value, PLACES_IF_ENDLESS))}…`;
}

function describeNumber(name: NumberName, value: Decimal): string {
  const measure = measureOfGiven(name);
  if (measure === 'money') return formatGivenMoney(terminates(value) ? value : roundTo(value, 2));
  if (measure === 'percent') return `${figure(value)}%`;
  if (isTermUnit(name)) return countOf(figure(value), name);
  return measure === 'years' ? formatTime(value) : figure(value);
}

/** "Monthly deposit", or "Each deposit" at a frequency that has no name. */
export function regular(noun: string, givens: Givens): string {
  const per = perYear(givens);
  return `${NAMED_FREQUENCIES.has(per) ? capitalise(frequencyName(per)) : 'Each'} ${noun}`;
}

/** A given as a sentence would put it: "$5,000", "4%", "monthly". Also knows `term` and `period`. */
export function describeGiven(givens: Givens, name: string): string | undefined {
  const parameter = name === 'term' ? termUnitOf(givens) : name;
  if (name === 'period') return periodName(perYear(givens));
  if (!isGivenName(parameter)) return undefined;
  if (parameter === 'per') return frequencyName(perYear(givens));
  if (parameter === 'timing') return givens.timing ?? 'end';
  if (parameter === 'part') return givens.part;
  if (parameter === 'start') return givens.start && formatMonth(givens.start);
  if (parameter === 'years' && isForever(givens)) return 'ever';
  if (parameter === 'down' && givens.down && givens.isDownPercent) return `${figure(givens.down)}%`;
  if (isFrequencyName(parameter)) return frequencyName(givens[parameter] ?? USUAL_FREQUENCY);
  const value = givens[parameter];
  return value && describeNumber(parameter, value);
}
