import { minus, over, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isWhole } from '../occasions';

export default {
  name: 'Savings and loan formulas mixed up',
  verdict: 'wrong',
  feedback: ({ principal }) =>
    `You used the savings formula, which builds up to a sum at the end. This starts with ${principal} and runs it down.`,
  tell: 'Ask whether the large sum is at the start or at the end.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [
    { step: 'payment', line: over(times('principal', 'periodicRate'), minus('growthFactor', 1)) },
    {
      step: 'deposit',
      when: isWhole,
      line: over(times('amount', 'growthFactor'), 'depositFactor'),
      feedback: ({ amount }) =>
        `You used the loan formula, which runs down a sum held at the start. Here ${amount} is wanted at the end.`,
    },
  ],
} satisfies MistakeFile;
