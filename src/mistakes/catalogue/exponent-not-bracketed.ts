import type { Mistake } from '../mistake';
import { TERM_LINES } from '../term-slips';

export default {
  id: 'exponent-not-bracketed',
  name: 'Exponent keyed without brackets',
  verdict: 'wrong',
  feedback:
    'The calculator raised to the power n and then multiplied by t, which made the growth factor {wrong}. Key the exponent as ^(n × t), or as ^{periods}.',
  tell: 'The answer is a bit over t times the principal.',
  lesson: 'step-by-step/#on-a-calculator',
  slips: TERM_LINES.map((term) => ({
    step: 'growthFactor',
    methods: ['future-value', 'present-value', 'regular-deposits', 'loan-payment'],
    line: `periodFactor^n * (${term})`.replace('(years)', 'years'),
  })),
} satisfies Mistake;
