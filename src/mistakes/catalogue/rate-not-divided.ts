import type { Mistake } from '../mistake';

const FROM_A_RATE = [
  'future-value',
  'present-value',
  'effective-rate',
  'find-time',
  'variables',
  'regular-deposits',
  'deposit-needed',
  'loan-payment',
  'apr-with-fee',
];

export default {
  id: 'rate-not-divided',
  name: 'Annual rate used every period',
  verdict: 'wrong',
  feedback: 'You applied the whole year’s rate, {wrong}, every {period}. One {period} gets only its share, {right}.',
  tell: 'One month should earn about a twelfth of what a year earns.',
  lesson: 'the-formula/#the-rate-for-one-month',
  slips: [{ step: 'periodicRate', methods: FROM_A_RATE, line: 'decimalRate' }],
} satisfies Mistake;
