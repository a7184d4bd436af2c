import type { Mistake } from '../mistake';
import { TERM_LINES, WITH_A_TERM } from '../term-slips';

export default {
  id: 'years-as-periods',
  name: 'Years used as the exponent',
  verdict: 'wrong',
  feedback:
    'You used {wrong} as the exponent, which counts years. Interest is added every {period}, so there are {right} periods.',
  tell: 'The balance comes out below simple interest.',
  lesson: 'the-formula/#counting-the-periods',
  slips: TERM_LINES.map((line) => ({ step: 'periods', methods: WITH_A_TERM, line })),
} satisfies Mistake;
