import { Decimal, ZERO } from './decimal';
import { LIMITS, NoAnswer } from './limits';

interface Trial {
  rate: Decimal;
  miss: Decimal;
}

const TRIAL_RATES = {
  rising: [0.1, 1, LIMITS.highestRatePercent / 100],
  falling: [-0.1, `-0.${'9'.repeat(LIMITS.givenPlaces)}`],
};
const TOLERANCE = 1e-46;
const MOST_ROUNDS = 200;

/** The annual rate at which `valueAt`, which must rise with the rate, equals `target` (Ridders' method). */
export function searchRate(valueAt: (rate: Decimal) => Decimal, target: Decimal): Decimal {
  const tryRate = (rate: Decimal): Trial => ({ rate, miss: valueAt(rate).minus(target) });
  const hits = ({ miss }: Trial): boolean => miss.abs().lte(target.abs().times(TOLERANCE));

  let [low, high] = bracket(tryRate, hits);
  for (let round = 0; round < MOST_ROUNDS && !hits(low) && !hits(high); round++) {
    const middle = tryRate(low.rate.plus(high.rate).div(2));
    const spread = middle.miss.pow(2).minus(low.miss.times(high.miss)).sqrt();
    const estimate = tryRate(middle.rate.minus(middle.rate.minus(low.rate).times(middle.miss).div(spread)));
    for (const trial of [middle, estimate]) {
      if (trial.miss.isNeg()) low = trial;
      else high = trial;
    }
  }
  return (hits(low) ? low : high).rate;
}

/** Two trials with the answer between them, the lower first. */
function bracket(tryRate: (rate: Decimal) => Trial, hits: (trial: Trial) => boolean): [Trial, Trial] {
  let near = tryRate(ZERO);
  if (hits(near)) return [near, near];
  const rising = near.miss.isNeg();
  for (const rate of rising ? TRIAL_RATES.rising : TRIAL_RATES.falling) {
    const far = tryRate(new Decimal(rate));
    if (hits(far) || far.miss.isNeg() !== rising) return rising ? [near, far] : [far, near];
    near = far;
  }
  throw rateOutOfRange(rising);
}

export function rateOutOfRange(tooHigh: boolean): NoAnswer {
  return new NoAnswer(
    tooHigh
      ? 'That would take a rate above 10,000%, the highest this site works with.'
      : 'No rate above −100% leaves so little at the end.',
  );
}
