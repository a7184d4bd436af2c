import type { Mistake } from '../mistake';

// Where there are deposits or payments, changing n would change how many there are too.
const WITHOUT_PAYMENTS = ['future-value', 'present-value', 'effective-rate', 'find-rate', 'find-time'];

export default {
  id: 'wrong-frequency',
  name: 'Wrong compounding frequency',
  verdict: 'wrong',
  feedback: 'You compounded {wrongFrequency}, but this interest is compounded {n}.',
  tell: 'The answer looks plausible, so reread the word after “compounded”.',
  lesson: 'time-and-frequency/#how-often-interest-is-added',
  slips: [
    ...[1, 2, 4, 12, 52, 365].map((n) => ({ step: 'periodicRate', methods: WITHOUT_PAYMENTS, givens: { n } })),
    { step: 'growthFactor', methods: ['future-value', 'present-value'], givens: { n: 'continuous' } },
    ...[1, 2, 4, 12, 52, 365].map((n) => ({ step: 'frequency', methods: ['variables'], givens: { n } })),
  ],
} satisfies Mistake;
