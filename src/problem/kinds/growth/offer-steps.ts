import type { Givens } from '../../givens/givens';
import { place, type Draft } from '../../steps/draft';
import { asPercent, exp, minus, over, plus, power } from '../../steps/line';
import { bestOffers, offersIn, type Offer } from '../../steps/offers';
import type { Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import { ear } from './rates';

function earOf({ letter, n }: Offer): StepRule {
  const yearFactor = n === 'continuous' ? exp('decimalRate') : power(plus(1, over('decimalRate', 'n')), 'n');
  return {
    ...ear,
    title: `Effective rate of offer ${letter}`,
    task: `Find offer ${letter}’s effective rate`,
    sentence: ({ rate, n }) =>
      `Grow 1 for a year at ${rate} compounded ${n}. Take the 1 away, and write it as a percentage.`,
    symbols: undefined,
    line: asPercent(minus(yearFactor, 1)),
  };
}

/** Two or three quoted rates, ranked by what they really earn. */
export function offerSteps(setting: Setting): Draft {
  const all = offersIn(setting.givens);
  const steps = all.flatMap((offer) => {
    const givens: Givens = { rate: offer.rate, n: offer.n };
    const supplied = { decimalRate: offer.rate.div(100) };
    return place({ ...setting, givens }, [earOf(offer)], { suffix: offer.suffix, supplied }).steps;
  });
  const found = Object.fromEntries(steps.map(({ id }) => [id, id]));
  return {
    steps,
    scope: place(setting, [], { found }).scope,
    results: ['ear', ...steps.slice(1).map(({ id }) => id)],
    conclusion(words) {
      const highest = bestOffers(all, 'saver');
      const [best] = highest;
      if (!best || highest.length === all.length) return `The offers have the same effective rate, ${words.ear}.`;
      const names = highest.map(({ letter }) => letter).join(' and ');
      return `The ${all.length > 2 ? 'highest' : 'higher'} effective rate is ${words[`ear${best.suffix}`]}, from offer ${names}. Higher is better for a saver and worse for a borrower.`;
    },
  };
}
