import type { Givens } from '../../../problem/givens/givens';
import { lone, times, type Line } from '../../../problem/steps/line';
import type { MistakeFile, Slip } from '../mistake';
import { periodsAYear } from '../occasions';

const inMonths = ({ months }: Givens): Line => (months ? lone('months') : times('years', 12));
const when: Slip['when'] = ({ givens }) => (givens.years ?? givens.months) !== undefined;

export default {
  name: 'Months counted as years',
  verdict: 'wrong',
  feedback: ({ wrong, right }) =>
    `You put the number of months in for t, which made ${wrong} periods. With t in years there are ${right}.`,
  tell: 'Divide your exponent by n. It should give the term in years.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [
    { step: 'periods', when, line: (_right, setting) => times(periodsAYear(setting), inMonths(setting.givens)) },
    {
      step: 'time',
      when,
      line: (_right, { givens }) => inMonths(givens),
      feedback: ({ wrong }) => `You counted ${wrong} months, but t counts years.`,
    },
    {
      step: 'exponent',
      when,
      line: (_right, { givens }) => times('decimalRate', inMonths(givens)),
      feedback: 'You put the number of months in for t, but t counts years.',
    },
  ],
} satisfies MistakeFile;
