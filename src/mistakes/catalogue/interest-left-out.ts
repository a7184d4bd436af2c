import type { Mistake } from '../mistake';

export default {
  id: 'interest-left-out',
  name: 'Loan shared out with no interest',
  verdict: 'wrong',
  feedback: 'You shared {principal} among the payments but left out the interest.',
  tell: 'The payments should add up to more than the loan.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [{ step: 'payment', line: 'principal / periods' }],
} satisfies Mistake;
