import type { Mistake } from '../mistake';

export default {
  id: 'amount-for-interest',
  name: 'Amount given for the interest',
  verdict: 'wrong',
  feedback: '{wrong} is the whole balance. Take away the money paid in to leave the interest.',
  tell: 'Reread the last line of the question before you answer.',
  lesson: 'step-by-step/#amount-or-interest',
  slips: [{ step: 'interest', methods: ['future-value', 'regular-deposits'], line: 'amount' }],
} satisfies Mistake;
