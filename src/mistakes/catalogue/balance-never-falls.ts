import type { Mistake } from '../mistake';

export default {
  id: 'balance-never-falls',
  name: 'Interest charged on the whole loan throughout',
  verdict: 'wrong',
  feedback:
    'You charged interest on all of {principal} for the full {term}. Each payment lowers the balance, and the interest falls with it.',
  tell: 'The total interest is about twice what it should be, or more.',
  lesson: 'borrowing/#where-each-payment-goes',
  slips: [
    { step: 'payment', line: 'principal * growthFactor / periods' },
    { step: 'payment', line: 'principal * (1 + periodicRate * periods) / periods' },
  ],
} satisfies Mistake;
