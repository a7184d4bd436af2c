import { times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { finding, movesOneSum } from '../occasions';

export default {
  name: 'Multiplied instead of raised',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `You multiplied by the number of periods and got ${wrong}. It is an exponent: use the power key.`,
  tell: 'The growth factor is about the same as the number of periods.',
  lesson: 'the-formula/#repeated-multiplication',
  slips: [
    { step: 'growthFactor', when: movesOneSum, line: times('periodFactor', 'periods') },
    { step: 'growthFactor', when: finding('ear'), line: times('periodFactor', 'n') },
  ],
} satisfies MistakeFile;
