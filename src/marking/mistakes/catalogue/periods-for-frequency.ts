import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'All the periods given for n',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} counts the periods in the whole term. n counts those in one year.`,
  tell: 'n does not depend on the term.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [{ step: 'frequency', line: lone('periods') }],
} satisfies MistakeFile;
