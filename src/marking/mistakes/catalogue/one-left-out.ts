import { lone, minus, over, power, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isCompound, isOneSum, movesOneSum } from '../occasions';

export default {
  name: 'The 1 left out of the bracket',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `You raised the rate alone, ${wrong}. Add 1 first, to keep the balance as well as its interest.`,
  tell: 'The answer is close to nothing.',
  lesson: 'the-formula/#the-rate-for-one-month',
  slips: [
    {
      step: 'periodFactor',
      when: all(isCompound, isOneSum, finding('amount', 'interest', 'principal', 'years')),
      line: lone('periodicRate'),
    },
    {
      step: 'interest',
      when: all(isCompound, movesOneSum),
      onlyAsAnswer: true,
      line: times('principal', power('periodicRate', 'periods')),
      feedback: ({ periodicRate }) =>
        `You raised the rate alone, ${periodicRate}. Add 1 first, and take the principal away at the end.`,
    },
    {
      step: 'periodicRate',
      when: all(isCompound, isOneSum, finding('rate')),
      line: power(minus('growthFactor', 1), over(1, 'periods')),
      feedback:
        'You took the 1 away before taking the root. The power covers the whole bracket, so take the root first.',
    },
  ],
} satisfies MistakeFile;
