import { minus, over, times } from '../../../problem/steps/line';
import { isRepaid } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';

export default {
  name: 'The minus left off the exponent',
  verdict: 'wrong',
  feedback: 'In 1 − (1 + r/n)^(−nt), the exponent is negative. Without its minus the bracket goes below zero.',
  tell: 'The answer comes out negative.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [
    // Nobody goes on to split a payment that came out negative.
    {
      step: 'payment',
      when: ({ givens }) => givens.nth === undefined,
      line: over(times('principal', 'periodicRate'), minus(1, 'growthFactor')),
    },
    { step: 'principal', when: isRepaid, line: over(times('payment', minus(1, 'growthFactor')), 'periodicRate') },
  ],
} satisfies MistakeFile;
