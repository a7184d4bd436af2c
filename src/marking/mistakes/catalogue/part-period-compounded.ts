import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Part period compounded',
  verdict: 'wrong',
  feedback:
    'You put the fraction in the exponent. Here only whole periods are compounded, and the part earns simple interest.',
  tell: 'The answer is a little low.',
  lesson: 'the-formula/#counting-the-periods',
  sample: { principal: '18000', rate: '10', n: '1', months: '30', part: 'simple' },
  slips: [
    {
      step: 'growthFactor',
      when: ({ givens }) => givens.part === 'simple',
      misread: rereading(() => ({ part: undefined })),
    },
  ],
} satisfies MistakeFile;
