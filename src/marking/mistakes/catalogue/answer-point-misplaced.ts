import { toCents } from '../../../calc/decimal';
import type { MistakeFile, Slip } from '../mistake';

export default {
  name: 'The point in the wrong place',
  verdict: 'wrong',
  feedback: 'The digits are right, but the point is not. Check the zeros in each figure that you copied.',
  tell: 'Estimate first, and the size of the answer will stand out.',
  lesson: 'common-mistakes/#estimate-first',
  isClerical: true,
  slips: [0.1, 10, 0.01, 100].flatMap((shift): Slip[] => [
    { step: 'answer', unit: 'money', value: (right) => right.times(shift) },
    // The point may also slip as the rounded answer is copied out.
    { step: 'answer', unit: 'money', value: (right) => (shift > 1 ? toCents(right).times(shift) : undefined) },
  ]),
} satisfies MistakeFile;
