import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Solution } from '../../problem/solution/solution';
import type { PictureName } from '../../problem/steps/step-rule';
import { relabel } from '../../text/currency';
import { useCurrency } from '../currency/Local';
import { Caption } from './Caption';
import { equalSteps, timeToGoal, trialRates } from './goals';
import { everyPeriod, grown, interestSplit, onePeriod } from './growth';
import { balanceLeft, depositsGrown, paymentSplit, paymentsSplit, paymentsToday } from './payments';
import { countOfPeriods, hundredths, oneYear, shareOfYear } from './rates';
import { sceneOf, type Draw } from './scene';
import { discounted, equalYears, gap, growthNeeded, paidAndInterest, takenOff } from './sums';

const PICTURES: Record<PictureName, Draw> = {
  ...{ hundredths, shareOfYear, countOfPeriods, oneYear },
  ...{ onePeriod, everyPeriod, grown, interestSplit },
  ...{ discounted, growthNeeded, equalYears, paidAndInterest, takenOff, gap },
  ...{ equalSteps, timeToGoal, trialRates },
  ...{ depositsGrown, paymentsToday, balanceLeft, paymentsSplit, paymentSplit },
};

interface Props {
  solution: Solution;
  id: string;
  /** The ids of the steps whose values must not be given away. */
  asked?: string[];
}

/** The picture that a step's rule names, if it names one. */
export function StepPicture({ solution, id, asked = [] }: Props): JSX.Element | null {
  const currency = useCurrency();
  const drawn = useMemo(() => {
    const step = solution.steps.find((each) => each.id === id);
    return step?.rule.picture && !step.isIdle ? PICTURES[step.rule.picture](sceneOf(solution, step, asked)) : undefined;
  }, [solution, id, asked.join()]);
  if (!drawn) return null;
  const { caption, says, view, total } = drawn;
  const sentence = [caption, says, total].filter(Boolean).join('. ');
  return (
    <div class="drawing" role="img" aria-label={relabel(sentence, currency)} data-pagefind-ignore>
      {/* Orca would read every label after the sentence. */}
      <div aria-hidden="true">
        {caption && <Caption>{caption}</Caption>}
        {view}
        {total && <Caption tone="total">{total}</Caption>}
      </div>
    </div>
  );
}
