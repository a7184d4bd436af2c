import { hasPayments, isInStep } from '../../../problem/steps/growth';
import { over } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Rate not matched to the payments',
  verdict: 'wrong',
  feedback: ({ wrong, n, period, right }) =>
    `You divided the annual rate among the payments, and got ${wrong}. But it is compounded ${n}, so one ${period} earns ${right}.`,
  tell: 'When the question names two frequencies, both must be in your working.',
  lesson: 'saving/#deposits-at-another-frequency',
  sample: { deposit: '1200', per: '1', rate: '6', n: '12', years: '10' },
  slips: [
    {
      step: 'periodicRate',
      when: (setting) => hasPayments(setting) && !isInStep(setting) && !setting.givens.apy,
      line: over('decimalRate', 'per'),
    },
  ],
} satisfies MistakeFile;
