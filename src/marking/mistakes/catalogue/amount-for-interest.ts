import { lone, plus, times } from '../../../problem/steps/line';
import { isFalling } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { all, finding, isCompound, isKind } from '../occasions';

export default {
  name: 'Amount given for the interest',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} is the whole balance. Take away the money paid in to leave the interest.`,
  tell: 'Reread the last line of the question before you answer.',
  lesson: 'step-by-step/#amount-or-interest',
  slips: [
    { step: 'interest', when: all(isCompound, finding('amount', 'interest')), line: lone('amount') },
    {
      step: 'interest',
      when: all(isKind('simple', 'flat-rate'), finding('amount', 'interest')),
      onlyAsAnswer: true,
      line: (right) => plus('principal', right),
    },
    {
      step: 'interest',
      when: all(isFalling, finding('amount', 'interest')),
      line: lone('amount'),
      feedback: ({ wrong }) =>
        `${wrong} is the value that is left. Take it from the starting value to find what was lost.`,
    },
    {
      step: 'interest',
      when: isKind('loan', 'payout'),
      line: times('payment', 'periods'),
      feedback: ({ wrong, principal }) =>
        `${wrong} is all the payments together. Take away the starting ${principal} to leave the interest.`,
    },
  ],
} satisfies MistakeFile;
