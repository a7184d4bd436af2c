import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'One amount given for the difference',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} is what one of them comes to. Take the smaller amount from the larger.`,
  tell: 'A difference is usually far smaller than either amount.',
  lesson: 'interest-on-interest/#simple-and-compound',
  sample: { solve: 'difference', principal: '5000', rate: '4', years: '3', kind2: 'simple' },
  slips: [lone('amount'), lone('amount2')].map((line) => ({ step: 'difference', line })),
} satisfies MistakeFile;
