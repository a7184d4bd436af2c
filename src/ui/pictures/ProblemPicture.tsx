import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { fieldsOf } from '../../problem/givens/givens';
import { convertsRate } from '../../problem/kinds/kind';
import type { Plan } from '../../problem/solution/plan';
import { offersIn } from '../../problem/steps/offers';
import { useFollowing } from '../waiting/use-following';
import { ComparisonChart } from './ComparisonChart';
import { BalanceChart } from './GrowthChart';
import { OfferBars } from './OfferBars';

function pictureOf({ problem: { kind, unknown, givens }, calculated }: Plan): JSX.Element {
  const [{ rate, n }] = calculated.stages;
  if (unknown === 'offers') return <OfferBars offers={offersIn(givens)} />;
  if (convertsRate(fieldsOf(givens)))
    return <OfferBars offers={[{ letter: 'A', suffix: '', rate: rate.times(100), n }]} />;
  if (calculated.second) return <ComparisonChart first={calculated.stages} second={calculated.second.stages} />;
  return <BalanceChart kind={kind} {...calculated} />;
}

/** A problem's growth: over its term, or over one year where it has none. */
export function ProblemPicture({ plan }: { plan: Plan }): JSX.Element {
  const settled = useFollowing(plan);
  return useMemo(() => pictureOf(settled), [settled]);
}
