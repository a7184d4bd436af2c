import type { JSX } from 'preact';
import { Decimal, roundDownTo, roundTo } from '../../calc/decimal';
import { rankedRate, type Offer } from '../../problem/steps/offers';
import { formatNumber, frequencyName } from '../../text/format';
import { Bars } from './Bars';

const PARTS = [
  { label: 'The quoted rate', tone: 'simple' },
  { label: 'Interest on interest', tone: 'compound' },
] as const;

/** One year's growth for each offer. While it `isHidden`, only the quoted rates are drawn. */
export function OfferBars({ offers, isHidden }: { offers: Offer[]; isHidden?: boolean }): JSX.Element {
  const lowest = Decimal.min(...offers.map(({ rate }) => rate));
  const highest = Decimal.max(...offers.map(rankedRate));
  // Offers are close, or there would be nothing to compare, so from zero their bars would look alike.
  const at = roundDownTo(lowest.minus(highest.minus(lowest).times(1.5)), 1);
  const isCut = offers.length > 1 && at.gt(lowest.div(2)) && at.lt(lowest);
  return (
    <Bars
      title="One year’s growth"
      parts={[...PARTS]}
      longest={highest}
      cut={isCut ? { at, says: `The bars start at ${formatNumber(at)}%, to show the gaps.` } : undefined}
      bars={offers.map((offer) => ({
        label: `${offers.length > 1 ? `${offer.letter}: ` : ''}${formatNumber(roundTo(offer.rate, 4))}% compounded ${frequencyName(offer.n)}`,
        text: isHidden ? '?' : `${formatNumber(rankedRate(offer), offers.length > 1 ? 4 : 2)}%`,
        sizes: isHidden ? [offer.rate] : [offer.rate, rankedRate(offer).minus(roundTo(offer.rate, 4))],
      }))}
    />
  );
}
