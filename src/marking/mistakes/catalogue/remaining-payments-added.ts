import { minus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Remaining payments added up',
  verdict: 'wrong',
  feedback: 'You added up the payments still to come. They include interest that has not been charged yet.',
  tell: 'The balance should be less than the payments still to come.',
  lesson: 'borrowing/#what-is-still-owed',
  slips: [{ step: 'balance', line: times('payment', minus('periods', 'paid')), inCents: ['payment'] }],
} satisfies MistakeFile;
