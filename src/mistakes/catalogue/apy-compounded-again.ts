import type { Mistake } from '../mistake';

export default {
  id: 'apy-compounded-again',
  name: 'Effective rate compounded again',
  verdict: 'wrong',
  feedback:
    'You found the effective rate and then compounded that. It already includes the compounding, so divide only the nominal {rate} by n.',
  tell: 'Never divide a rate labelled APY, AER or “effective” by n.',
  lesson: 'apr-and-apy/#apy-is-already-compounded',
  slips: [
    { step: 'periodicRate', methods: ['effective-rate', 'future-value'], line: '((1 + decimalRate / n)^n - 1) / n' },
  ],
} satisfies Mistake;
