import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { finding } from '../occasions';

export default {
  name: 'n and t swapped',
  verdict: 'wrong',
  feedback: ({ n, term }) => `n comes from “compounded ${n}”, and t comes from “${term}”.`,
  tell: 'Write each letter beside the words it comes from.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [
    { step: 'frequency', line: lone('years') },
    { step: 'time', when: finding('variables'), line: lone('n') },
  ],
} satisfies MistakeFile;
