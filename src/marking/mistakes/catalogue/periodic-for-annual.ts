import { asPercent } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isWhole } from '../occasions';

export default {
  name: 'Periodic rate given for the annual rate',
  verdict: 'wrong',
  feedback: ({ wrong, period }) =>
    `${wrong} is the rate for one ${period}. Multiply by the number of periods in a year.`,
  tell: 'Put your rate back in the formula and see if it reaches the goal.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [
    { step: 'rate', when: isWhole, line: asPercent('periodicRate') },
    { step: 'apr', line: asPercent('trueMonthlyRate') },
  ],
} satisfies MistakeFile;
