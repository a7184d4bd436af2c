import type { Mistake } from '../mistake';

export default {
  id: 'interest-only',
  name: 'Only the interest paid',
  verdict: 'wrong',
  feedback: '{wrong} is just the first month’s interest. Paying that would never reduce the debt.',
  tell: 'The payment should be more than the loan divided by the months.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [{ step: 'payment', line: 'principal * periodicRate' }],
} satisfies Mistake;
