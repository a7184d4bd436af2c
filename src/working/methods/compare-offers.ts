import { OFFERS, offersIn, type Offer } from '../offers';
import { valuesOf, type Method, type StepRule } from '../plan';

function earRule({ letter, suffix }: Pick<Offer, 'letter' | 'suffix'>, isContinuous: boolean): StepRule {
  const yearFactor = isContinuous ? `e^decimalRate${suffix}` : `(1 + decimalRate${suffix} / n${suffix})^n${suffix}`;
  return {
    id: `ear${suffix}`,
    title: `Effective rate of offer ${letter}`,
    sentence: `Find what {rate${suffix}} compounded {n${suffix}} adds in one year.`,
    symbols: '',
    line: `(${yearFactor} - 1) * 100`,
    unit: 'percent',
  };
}

function conclusionFor(offers: Offer[]): string {
  const highest = offers.filter((offer) => offers.every((other) => offer.ear.gte(other.ear)));
  const [best] = highest;
  if (!best || highest.length === offers.length) return 'The offers have the same effective rate, {ear}.';
  const names = highest.map(({ letter }) => letter).join(' and ');
  return `The ${offers.length > 2 ? 'highest' : 'higher'} effective rate is {ear${best.suffix}}, from offer ${names}. Higher is better for a saver and worse for a borrower.`;
}

/** Takes a third offer too, as `rate3` and `n3`. */
export const method: Method = {
  id: 'compare-offers',
  fields: ['rate', 'n', 'rate2', 'n2'],
  rules: OFFERS.flatMap((offer) => [earRule(offer, false), earRule(offer, true)]),
  plan(givens) {
    const offers = offersIn(givens);
    const values = { ...valuesOf(givens) };
    for (const { suffix, rate, ear } of offers) {
      values[`decimalRate${suffix}`] = rate.div(100);
      values[`ear${suffix}`] = ear;
    }
    const steps = offers.map((offer) => earRule(offer, givens[`n${offer.suffix}`] === 'continuous'));
    return {
      method,
      givens,
      steps,
      values,
      results: ['ear', ...steps.slice(1).map(({ id }) => id)],
      conclusion: conclusionFor(offers),
    };
  },
};
