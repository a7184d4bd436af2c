import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'A total given for the saving',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} is one of the two totals of interest. The saving is the gap between them.`,
  tell: 'A saving compares two ways of repaying.',
  lesson: 'cost-of-credit/#paying-more',
  sample: { kind: 'loan', solve: 'saved', principal: '10000', rate: '8', years: '3', extra: '50' },
  slips: [
    { step: 'saved', line: lone('interest') },
    { step: 'saved', line: lone('interestBefore') },
  ],
} satisfies MistakeFile;
