import type { Mistake } from '../mistake';

const methods = ['future-value'];

export default {
  id: 'brackets-misplaced',
  name: 'Brackets in the wrong place',
  verdict: 'wrong',
  feedback: 'The bracket holds exactly 1 + r/n, which is {periodFactor}. The exponent goes just outside it.',
  tell: 'The answer is the principal itself, or zero, or astronomical.',
  lesson: 'step-by-step/#on-a-calculator',
  slips: [
    { step: 'growthFactor', methods, line: '1 + decimalRate / n^periods' },
    { step: 'periodFactor', methods, line: '(1 + decimalRate) / n' },
    { step: 'amount', methods, line: '(principal * periodFactor)^periods' },
  ],
} satisfies Mistake;
