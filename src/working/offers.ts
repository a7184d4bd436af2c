import { roundTo, type Decimal } from '../calc/decimal';
import { effectiveRate } from '../calc/rates';
import type { Givens } from '../notation/givens';

export interface Offer {
  letter: string;
  /** What its parameters end in: offer B has `rate2` and `n2`. */
  suffix: '' | '2' | '3';
  rate: Decimal;
  /** In percent, to the places shown. */
  ear: Decimal;
}

export const OFFERS = [
  { letter: 'A', suffix: '' },
  { letter: 'B', suffix: '2' },
  { letter: 'C', suffix: '3' },
] as const;

export function offersIn(givens: Givens): Offer[] {
  return OFFERS.flatMap(({ letter, suffix }) => {
    const rate = givens[`rate${suffix}`];
    if (!rate) return [];
    return {
      letter,
      suffix,
      rate,
      ear: roundTo(effectiveRate(rate.div(100), givens[`n${suffix}`] ?? 12).times(100), 4),
    };
  });
}
