import { termInYears } from '../../../problem/steps/growth';
import type { MistakeFile } from '../mistake';
import { knowsTerm } from '../occasions';

export default {
  name: 'Years used as the exponent',
  verdict: 'wrong',
  feedback: ({ wrong, period, right }) =>
    `You used ${wrong} as the exponent, which counts years. Interest is added every ${period}, so there are ${right} periods.`,
  tell: 'The balance comes out below simple interest.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [{ step: 'periods', when: knowsTerm, line: (_right, { givens }) => termInYears(givens) }],
} satisfies MistakeFile;
