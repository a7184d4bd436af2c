import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Annual rate used every period',
  verdict: 'wrong',
  feedback: ({ wrong, period, right }) =>
    `You applied the whole year’s rate, ${wrong}, every ${period}. One ${period} gets only its share, ${right}.`,
  tell: 'One month should earn about a twelfth of what a year earns.',
  lesson: 'the-formula/#the-rate-for-one-month',
  slips: [{ step: 'periodicRate', line: lone('decimalRate') }],
} satisfies MistakeFile;
