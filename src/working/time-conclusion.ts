import type { Decimal } from '../calc/decimal';
import { wholePeriodsToReach, periodsIn, type Frequency } from '../calc/growth';
import { formatNumber } from '../notation/format';

export function timeConclusion(years: Decimal, n: Frequency): string {
  const reached = 'The balance reaches {amount} in {years}.';
  if (n === 'continuous') return reached;
  return `${reached} Interest is added at the end of each {period}, so you first see it after {period} ${formatNumber(wholePeriodsToReach(periodsIn(years, n)))}.`;
}
