import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { movesOneSum } from '../occasions';

export default {
  name: 'The exponent left off',
  verdict: 'wrong',
  feedback: ({ period, periods }) =>
    `That adds one ${period}’s interest only. Raise the bracket to the power ${periods}.`,
  tell: 'The term makes no difference to the answer.',
  lesson: 'the-formula/#repeated-multiplication',
  slips: [{ step: 'growthFactor', when: movesOneSum, line: lone('periodFactor') }],
} satisfies MistakeFile;
