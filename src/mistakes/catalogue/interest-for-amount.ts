import type { Mistake } from '../mistake';

export default {
  id: 'interest-for-amount',
  name: 'Interest given for the amount',
  verdict: 'wrong',
  feedback: '{wrong} is the interest alone. The question asks for the whole balance, including the money paid in.',
  tell: 'A growing balance cannot be less than the principal.',
  lesson: 'step-by-step/#amount-or-interest',
  slips: [
    { step: 'amount', methods: ['future-value'], onlyAsAnswer: true, line: 'principal * growthFactor - principal' },
    {
      step: 'amount',
      methods: ['regular-deposits'],
      onlyAsAnswer: true,
      line: 'grownPrincipal + grownDeposits - principal - deposit * periods',
    },
  ],
} satisfies Mistake;
