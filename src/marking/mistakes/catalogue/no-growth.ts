import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, isWhole, movesOneSum } from '../occasions';

export default {
  name: 'No interest at all',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `${wrong} is the sum at the start, unchanged. It still has to be multiplied by the growth factor.`,
  tell: 'The answer is a figure from the question.',
  lesson: 'step-by-step/#the-routine',
  slips: [{ step: 'amount', when: all(movesOneSum, isWhole), onlyAsAnswer: true, line: lone('principal') }],
} satisfies MistakeFile;
