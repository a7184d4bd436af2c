import { roundTo, type Decimal } from '../../calc/decimal';
import type { Frequency } from '../../calc/growth';
import { effectiveRate } from '../../calc/rates';
import { USUAL_FREQUENCY, type Givens } from '../givens/givens';

export interface Offer {
  letter: string;
  /** What its parameters end in: offer B has `rate2` and `n2`. */
  suffix: '' | '2' | '3';
  /** In percent. */
  rate: Decimal;
  n: Frequency;
}

const OFFERS = [
  { letter: 'A', suffix: '' },
  { letter: 'B', suffix: '2' },
  { letter: 'C', suffix: '3' },
] as const;

/** Offers that look alike to the places shown count as level. */
const PLACES_COMPARED = 4;

export function offersIn(givens: Givens): Offer[] {
  return OFFERS.flatMap(({ letter, suffix }) => {
    const rate = givens[`rate${suffix}`];
    return rate ? { letter, suffix, rate, n: givens[`n${suffix}`] ?? USUAL_FREQUENCY } : [];
  });
}

/** In percent, and rounded for ranking: never work on from it. */
export function rankedRate({ rate, n }: Offer): Decimal {
  return roundTo(effectiveRate(rate.div(100), n).times(100), PLACES_COMPARED);
}

/** More than one if they are level. */
export function bestOffers(offers: Offer[], who: 'saver' | 'borrower', figureOf = rankedRate): Offer[] {
  const beats = (one: Offer, other: Offer): boolean =>
    figureOf(one).cmp(figureOf(other)) === (who === 'saver' ? 1 : -1);
  return offers.filter((offer) => !offers.some((other) => beats(other, offer)));
}
