import { countOf, formatGivenMoney, formatNumber, frequencyName, periodName } from '../notation/format';
import { isFrequencyName, MEASURES, termUnitOf, type Givens, type NumberName } from '../notation/givens';

/** A given as a sentence would put it: "$5,000", "4%", "monthly". Also knows `term` and `period`. */
export function describeGiven(givens: Givens, name: string, ifMissing?: string): string {
  const parameter = name === 'term' ? termUnitOf(givens) : name;
  if (ifMissing && name !== 'period' && !(parameter in givens)) return ifMissing;
  if (name === 'period') return periodName(givens.n ?? 12);
  if (name === 'timing') return givens.timing ?? 'end';
  if (isFrequencyName(name)) return frequencyName(givens[name] ?? 12);

  const value = givens[parameter as NumberName];
  if (!value)
    throw new Error(
      `There is nothing to put in place of {${name}}. The givens are: ${Object.keys(givens).join(', ')}.`,
    );
  const measure = MEASURES[parameter as NumberName];
  if (measure === 'money') return formatGivenMoney(value);
  return measure === 'percent' ? `${formatNumber(value)}%` : countOf(formatNumber(value), measure);
}
