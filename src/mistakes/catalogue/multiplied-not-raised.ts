import type { Mistake } from '../mistake';

export default {
  id: 'multiplied-not-raised',
  name: 'Multiplied instead of raised',
  verdict: 'wrong',
  feedback: 'You multiplied by the number of periods and got {wrong}. It is an exponent: use the power key.',
  tell: 'The growth factor is about the same as the number of periods.',
  lesson: 'the-formula/#repeated-multiplication',
  slips: [
    {
      step: 'growthFactor',
      methods: ['future-value', 'present-value', 'effective-rate'],
      line: 'periodFactor * periods',
    },
  ],
} satisfies Mistake;
