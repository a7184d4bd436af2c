import type { Mistake } from '../mistake';

export default {
  id: 'ratio-inverted',
  name: 'Growth factor upside down',
  verdict: 'wrong',
  feedback:
    'You divided the principal by the goal and got {wrong}. The growth factor is the goal over the principal, {right}.',
  tell: 'The answer is negative although the balance grew.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [{ step: 'growthFactor', methods: ['find-rate', 'find-time'], line: 'principal / amount' }],
} satisfies Mistake;
