import type { Mistake } from '../mistake';
import { WITH_A_TERM } from '../term-slips';

export default {
  id: 'one-period-off',
  name: 'One period too many or too few',
  verdict: 'wrong',
  feedback: 'You counted {wrong} periods. There are {right} in {term}.',
  tell: 'Multiply n by t. Do not count dates on a calendar.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [-1, 1].map((extra) => ({ step: 'periods', methods: WITH_A_TERM, value: (right) => right.plus(extra) })),
} satisfies Mistake;
