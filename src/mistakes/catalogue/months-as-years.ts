import type { Mistake } from '../mistake';
import { WITH_A_TERM } from '../term-slips';

const IN_YEARS = 'You counted {wrong} months, but t counts years.';

export default {
  id: 'months-as-years',
  name: 'Months counted as years',
  verdict: 'wrong',
  feedback: 'You put the number of months in for t, which made {wrong} periods. With t in years there are {right}.',
  tell: 'Divide your exponent by n. It should give the term in years.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [
    { step: 'periods', methods: WITH_A_TERM, line: 'n * years * 12' },
    { step: 'periods', methods: WITH_A_TERM, line: 'n * months' },
    { step: 'time', line: 'months', feedback: IN_YEARS },
    { step: 'time', line: 'years * 12', feedback: IN_YEARS },
  ],
} satisfies Mistake;
