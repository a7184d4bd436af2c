import type { Mistake } from '../mistake';

export default {
  id: 'simple-interest',
  name: 'Simple interest instead of compound',
  verdict: 'wrong',
  feedback: 'You worked with simple interest, where only the principal earns. Here the interest earns interest too.',
  tell: 'The answer is suspiciously round, and a little low.',
  lesson: 'interest-on-interest/#simple-and-compound',
  slips: [
    { step: 'growthFactor', methods: ['future-value', 'present-value'], line: '1 + periodicRate * periods' },
    { step: 'periodFactor', methods: ['find-rate'], line: '1 + (growthFactor - 1) / periods' },
    { step: 'periods', methods: ['find-time'], line: '(growthFactor - 1) / periodicRate' },
  ],
} satisfies Mistake;
