import { lone, minus, times } from '../../../problem/steps/line';
import { hasDeposits, isFalling } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { all, isCompound, isKind, isOneSum, isWhole } from '../occasions';

const asAnswer = { step: 'amount', onlyAsAnswer: true } as const;

export default {
  name: 'Interest given for the amount',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `${wrong} is the interest alone. The question asks for the whole balance, including the money paid in.`,
  tell: 'A growing balance cannot be less than the principal.',
  lesson: 'step-by-step/#amount-or-interest',
  slips: [
    { ...asAnswer, when: all(isCompound, isOneSum, isWhole), line: (right) => minus(right, 'principal') },
    {
      ...asAnswer,
      when: all(hasDeposits, isWhole),
      line: (right) => minus(right, 'principal', times('deposit', 'periods')),
    },
    { ...asAnswer, when: isKind('simple', 'flat-rate'), line: lone('interest') },
    {
      ...asAnswer,
      when: all(isFalling, isWhole),
      line: (right) => minus('principal', right),
      feedback: ({ wrong }) => `${wrong} is the value lost. The question asks for the value that is left.`,
    },
  ],
} satisfies MistakeFile;
