import type { Mistake } from '../mistake';

export default {
  id: 'answer-point-misplaced',
  name: 'The point in the wrong place',
  verdict: 'wrong',
  feedback: 'The digits are right, but the point is not. Check the zeros in each figure that you copied.',
  tell: 'Estimate first, and the size of the answer will stand out.',
  lesson: 'common-mistakes/#estimate-first',
  isClerical: true,
  slips: [0.1, 10, 0.01, 100].map((shift) => ({ step: 'answer', unit: 'money', value: (right) => right.times(shift) })),
} satisfies Mistake;
