import type { Mistake } from '../mistake';

export default {
  id: 'grown-not-discounted',
  name: 'Grown instead of discounted',
  verdict: 'wrong',
  feedback:
    'You multiplied {amount} by the growth factor, which moves it further into the future. Divide to bring it back to today.',
  tell: 'Today’s value should be less than the future sum.',
  lesson: 'present-value/#running-the-formula-backwards',
  slips: [{ step: 'principal', methods: ['present-value'], line: 'amount * growthFactor' }],
} satisfies Mistake;
