import { termInYears } from '../../../problem/steps/growth';
import { asPercent, over, plus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Fee simply added to the rate',
  verdict: 'wrong',
  feedback: ({ fee }) =>
    `You turned the ${fee} fee into a percentage and added it on. The debt falls as you repay, so no shortcut gives the APR.`,
  tell: 'Check that your rate makes the payments repay the amount financed.',
  lesson: 'cost-of-credit/#a-fee-in-the-apr',
  slips: [
    { step: 'apr', line: asPercent(plus('decimalRate', over('fee', 'principal'))) },
    {
      step: 'apr',
      line: (_right, { givens }) =>
        asPercent(plus('decimalRate', over('fee', times('principal', termInYears(givens))))),
    },
  ],
} satisfies MistakeFile;
