import { ln, over } from '../../../problem/steps/line';
import type { MistakeFile, Slip } from '../mistake';
import { finding } from '../occasions';

const when = finding('years');
const ofTheFraction = ln(over('growthFactor', 'periodFactor'));

export default {
  name: 'Divided with no logarithms',
  verdict: 'wrong',
  feedback: ({ period }) =>
    `You divided the whole growth by one ${period}’s. The time is in the exponent, so divide their logarithms instead.`,
  tell: 'Raise one period’s growth to your answer, and see if it gives the whole growth.',
  lesson: 'rate-and-time/#finding-the-time',
  slips: [
    { step: 'periods', when, line: over('growthFactor', 'periodFactor') },
    ...[ofTheFraction, over(ofTheFraction, ln(10))].map((line): Slip => ({
      step: 'periods',
      when,
      line,
      feedback:
        'You took the logarithm of the fraction. Take the logarithm of its top and of its bottom, and then divide.',
    })),
  ],
} satisfies MistakeFile;
