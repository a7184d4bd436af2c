import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Only one year counted',
  verdict: 'wrong',
  feedback: ({ term }) => `You left out the time, which gives one year’s worth. The term is ${term}.`,
  tell: 'Doubling the term should double simple interest.',
  lesson: 'interest-on-interest/#simple-and-compound',
  slips: [{ step: 'time', when: ({ kind }) => !kind.compounds, line: lone(1) }],
} satisfies MistakeFile;
