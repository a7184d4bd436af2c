import { over } from '../../../problem/steps/line';
import { isRepaid } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'Loan shared out with no interest',
  verdict: 'wrong',
  feedback: ({ principal }) => `You shared ${principal} among the payments but left out the interest.`,
  tell: 'The payments should add up to more than the loan.',
  lesson: 'borrowing/#the-monthly-payment',
  slips: [
    { step: 'payment', when: isKind('loan', 'flat-rate'), line: over('principal', 'periods') },
    {
      step: 'payment',
      when: isKind('payout'),
      line: over('principal', 'periods'),
      feedback: ({ principal }) =>
        `You shared ${principal} among the withdrawals, but what is left in the fund goes on earning.`,
    },
    {
      step: 'years',
      when: isRepaid,
      line: over(over('principal', 'payment'), 'per'),
      feedback: ({ payment, principal }) =>
        `You counted how many times ${payment} goes into ${principal}, which leaves out the interest.`,
    },
  ],
} satisfies MistakeFile;
