import { isInStep } from '../../../problem/steps/growth';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Quarterly taken as three times a year',
  verdict: 'wrong',
  feedback: 'You used n = 3. A quarter is three months long, so there are four in a year.',
  tell: 'A quarter is a fourth.',
  lesson: 'time-and-frequency/#how-often-interest-is-added',
  sample: { principal: '5000', rate: '4', n: '4', years: '5' },
  slips: [
    {
      step: 'periodicRate',
      when: (setting) => isInStep(setting) && setting.givens.n === 4,
      misread: rereading(() => ({ n: 3, per: undefined })),
    },
  ],
} satisfies MistakeFile;
