import { roundTo } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Answer rounded too far',
  verdict: 'close',
  feedback: 'You rounded the answer too far.',
  tell: 'Money has two decimal places.',
  lesson: 'rounding/#round-once-at-the-end',
  slips: [0, 1].map((places) => ({ step: 'answer', unit: 'money', value: (right) => roundTo(right, places) })),
} satisfies MistakeFile;
