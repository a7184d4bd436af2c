import { isInStep } from '../../../problem/steps/growth';
import { over, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'A stray division by 12',
  verdict: 'wrong',
  isRare: true,
  feedback: ({ period, wrong, right }) =>
    `You divided the rate by 12 where it does not belong, and got ${wrong} a ${period}. It should be ${right}.`,
  tell: 'Divide the rate once, by the periods in a year. A financial calculator divides by its P/Y setting, which is often left at 12.',
  lesson: 'step-by-step/#on-a-calculator',
  slips: [
    { step: 'periodicRate', when: isInStep, line: over('decimalRate', 12) },
    { step: 'periodicRate', when: isInStep, line: over('decimalRate', times('n', 12)) },
  ],
} satisfies MistakeFile;
