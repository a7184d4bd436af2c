import { LIMITS } from '../../../calc/limits';
import { ledgerBalance } from '../../../calc/schedule';
import { accountOf } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { all, isCompound, isWhole } from '../occasions';

export default {
  name: 'Rounded every period, as a bank does',
  verdict: 'close',
  feedback: ({ period }) =>
    `That is what a bank’s ledger shows, with each ${period}’s interest rounded to the cent. The question wants the formula, which rounds once.`,
  tell: 'The answer is within a few cents.',
  lesson: 'rounding/#the-banks-ledger',
  slips: [
    {
      step: 'amount',
      when: all(isCompound, isWhole),
      value(_right, { givens }) {
        const account = accountOf(givens);
        return account.n === 'continuous' || account.years.gt(LIMITS.scheduleYears)
          ? undefined
          : ledgerBalance(account);
      },
    },
  ],
} satisfies MistakeFile;
