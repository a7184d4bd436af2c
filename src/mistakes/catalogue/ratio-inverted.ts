import type { Mistake } from '../mistake';

export default {
  id: 'ratio-inverted',
  name: 'Growth factor upside down',
  verdict: 'wrong',
  feedback: 'You divided {principal} by {amount} and got {wrong}. The growth factor is the other way up: {right}.',
  tell: 'The answer is negative although the balance grew.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [{ step: 'growthFactor', methods: ['find-rate', 'find-time'], line: 'principal / amount' }],
} satisfies Mistake;
