import { over, plus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

const when = isKind('loan');

export default {
  name: 'Interest added just once',
  verdict: 'wrong',
  feedback: ({ principal, period }) =>
    `You shared ${principal} among the payments and added interest once. It is charged every ${period}, on what is still owed.`,
  tell: 'The payments add up to barely more than the loan.',
  lesson: 'borrowing/#where-each-payment-goes',
  slips: [
    { step: 'payment', when, line: over(times('principal', 'periodFactor'), 'periods') },
    { step: 'payment', when, line: over(times('principal', plus(1, 'decimalRate')), 'periods') },
  ],
} satisfies MistakeFile;
