import type { Mistake } from '../mistake';

export default {
  id: 'one-not-subtracted',
  name: 'The 1 not subtracted',
  verdict: 'wrong',
  feedback: '{wrong} includes the 100% you started with. Subtract 1 from the year’s growth to leave the gain.',
  tell: 'The effective rate should be close to the nominal rate.',
  lesson: 'effective-annual-rate/#the-formula',
  slips: [{ step: 'ear', methods: ['effective-rate'], line: 'growthFactor * 100' }],
} satisfies Mistake;
