import { wholePeriodsToReach } from '../../calc/growth';
import { formatNumber } from '../../text/format';
import { hasPayments } from './growth';
import { isFalling, type Setting } from './setting';
import type { Sentence } from './step-rule';

export function timeConclusion(setting: Setting): Sentence {
  const { n, apy, part } = setting.givens;
  const hasPeriods = hasPayments(setting) || (n !== 'continuous' && !apy && part !== 'simple');
  return ({ amount, years, period }, figureOf) => {
    const reached = `The ${isFalling(setting) ? 'value falls to' : 'balance reaches'} ${amount} in ${years}.`;
    if (!hasPeriods) return reached;
    const first = `${period} ${formatNumber(wholePeriodsToReach(figureOf('periods')))}`;
    if (isFalling(setting)) return `${reached} Counting whole ${period}s, it first gets there after ${first}.`;
    return `${reached} Interest is added at the end of each ${period}, so you first see it after ${first}.`;
  };
}
