import { lone, plus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'The deposit left out',
  verdict: 'wrong',
  feedback: ({ down }) =>
    `You left out the deposit of ${down}. It is paid at the start, so only the rest of the price is borrowed.`,
  tell: 'Write down the price, the deposit and the loan before you start.',
  lesson: 'cost-of-credit/#hire-purchase',
  slips: [
    { step: 'borrowed', line: lone('principal') },
    {
      step: 'interest',
      when: isKind('flat-rate'),
      line: times(plus('principal', 'down'), 'decimalRate', 'time'),
      feedback: ({ principal }) =>
        `You charged interest on the whole price. It is charged only on the ${principal} that is borrowed.`,
    },
    {
      step: 'amount',
      when: ({ givens }) => givens.down !== undefined,
      line: lone('owed'),
      feedback: ({ wrong, down }) => `${wrong} is the payments alone. The deposit of ${down} was paid too.`,
    },
    {
      step: 'price',
      line: lone('principal'),
      feedback: ({ wrong }) => `${wrong} is the loan. The price includes the deposit too.`,
    },
  ],
} satisfies MistakeFile;
