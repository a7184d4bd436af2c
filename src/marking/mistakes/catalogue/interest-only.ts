import { times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Only the interest paid',
  verdict: 'wrong',
  feedback: ({ wrong, period }) =>
    `${wrong} is just the first ${period}’s interest. At that, the balance would never fall.`,
  tell: 'The payment should be more than the loan divided by the months.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [{ step: 'payment', line: times('principal', 'periodicRate') }],
} satisfies MistakeFile;
