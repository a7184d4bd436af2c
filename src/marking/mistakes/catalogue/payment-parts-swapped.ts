import { lone, minus } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'The other part of the payment given',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} is the part that reduces the balance. The question asks for the interest.`,
  tell: 'The interest is one period’s rate on the balance, and the principal is the rest.',
  lesson: 'borrowing/#where-each-payment-goes',
  slips: [
    { step: 'interest-part', onlyAsAnswer: true, line: (right) => minus('payment', right) },
    {
      step: 'principal-part',
      line: lone('interest-part'),
      feedback: ({ wrong }) =>
        `${wrong} is the interest in that payment. Take it from the payment to leave the principal.`,
    },
  ],
} satisfies MistakeFile;
