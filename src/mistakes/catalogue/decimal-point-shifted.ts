import type { Mistake } from '../mistake';

export default {
  id: 'decimal-point-shifted',
  name: 'Decimal point misplaced',
  verdict: 'wrong',
  feedback: 'You used r = {wrong}. The point moves exactly two places: {rate} is {right}.',
  tell: 'Multiply your r by 100. It should give the rate in the question.',
  lesson: 'the-formula/#percent-to-decimal',
  slips: [
    { step: 'decimalRate', line: 'rate / 10' },
    { step: 'decimalRate', line: 'rate / 1000' },
  ],
} satisfies Mistake;
