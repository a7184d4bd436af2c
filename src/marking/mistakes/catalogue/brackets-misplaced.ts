import { over, plus, power, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isCompound, isOneSum } from '../occasions';

const when = all(isCompound, isOneSum, finding('amount', 'interest'));

export default {
  name: 'Brackets in the wrong place',
  verdict: 'wrong',
  feedback: ({ periodFactor }) =>
    `The bracket holds exactly 1 + r/n, which is ${periodFactor}. The exponent goes just outside it.`,
  tell: 'The answer is the principal itself, or zero, or astronomical.',
  lesson: 'step-by-step/#on-a-calculator',
  slips: [
    { step: 'growthFactor', when, line: plus(1, over('decimalRate', power('n', 'periods'))) },
    { step: 'periodFactor', when, line: over(plus(1, 'decimalRate'), 'n') },
    { step: 'amount', when, line: power(times('principal', 'periodFactor'), 'periods') },
  ],
} satisfies MistakeFile;
