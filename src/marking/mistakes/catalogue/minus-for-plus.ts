import { minus } from '../../../problem/steps/line';
import { isFalling } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { finding } from '../occasions';

export default {
  name: 'A minus for the plus',
  verdict: 'wrong',
  isRare: true,
  feedback: ({ wrong, period, right }) =>
    `You took the interest away, and multiplied by ${wrong} each ${period}. It is added: ${right}.`,
  tell: 'The balance came out below what was put in.',
  lesson: 'the-formula/#the-rate-for-one-month',
  slips: [
    {
      step: 'periodFactor',
      when: (setting) => !isFalling(setting) && !finding('rate')(setting),
      line: minus(1, 'periodicRate'),
    },
  ],
} satisfies MistakeFile;
