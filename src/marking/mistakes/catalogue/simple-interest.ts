import { isInStep, termInYears } from '../../../problem/steps/growth';
import { asPercent, minus, over, plus, times } from '../../../problem/steps/line';
import type { MistakeFile, Slip } from '../mistake';
import { all, finding, isCompound, isOneSum, movesOneSum } from '../occasions';

const single = all(isCompound, isOneSum);
const gain = minus('growthFactor', 1);
const lacksPeriods: Slip['when'] = (setting) => single(setting) && !isInStep(setting);

export default {
  name: 'Simple interest instead of compound',
  verdict: 'wrong',
  feedback: 'You worked with simple interest, where only the principal earns. Here the interest earns interest too.',
  tell: 'The answer is suspiciously round, and a little low.',
  lesson: 'interest-on-interest/#simple-and-compound',
  slips: [
    {
      step: 'growthFactor',
      when: all(single, movesOneSum),
      line: (_right, { givens }) => plus(1, times('decimalRate', termInYears(givens))),
    },
    { step: 'periodFactor', when: all(single, finding('rate')), line: plus(1, over(gain, 'periods')) },
    { step: 'periods', when: all(single, finding('years')), line: over(gain, 'periodicRate') },
    { step: 'rate', when: lacksPeriods, line: (_right, { givens }) => asPercent(over(gain, termInYears(givens))) },
    { step: 'years', when: lacksPeriods, line: over(gain, 'decimalRate') },
  ],
} satisfies MistakeFile;
