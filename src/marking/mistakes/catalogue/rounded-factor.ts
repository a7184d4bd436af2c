import type { MistakeFile } from '../mistake';
import { roundingSlips } from '../rounding-slips';

export default {
  name: 'Growth factor rounded too early',
  verdict: 'close',
  feedback: ({ wrong }) =>
    `You shortened the growth factor to ${wrong}. Keep all its digits, and round only the answer.`,
  tell: 'The answer ends in too many zeros.',
  lesson: 'rounding/#rounding-too-early',
  slips: roundingSlips('growthFactor', [2, 3, 4, 5]),
} satisfies MistakeFile;
