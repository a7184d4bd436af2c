import { isInStep } from '../../../problem/steps/growth';
import { over, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'A 360-day year',
  verdict: 'close',
  feedback:
    'That takes a year as 360 days, as some banks and books do. If your question says so, you are right. Otherwise a year has 365.',
  tell: 'Look for “ordinary interest” or “banker’s rule” in the question.',
  lesson: 'cost-of-credit/#credit-cards',
  sample: { kind: 'simple', solve: 'interest', principal: '8000', rate: '9', days: '90' },
  slips: [
    { step: 'time', line: over('days', 360) },
    { step: 'exponent', line: times('decimalRate', over('days', 360)) },
    {
      step: 'periodicRate',
      when: (setting) => isInStep(setting) && setting.givens.n === 365,
      line: over('decimalRate', 360),
    },
    {
      step: 'periodicRate',
      when: (setting) => isInStep(setting) && setting.givens.n === 365 && !setting.givens.days,
      misread: rereading(() => ({ n: 360, per: undefined })),
    },
  ],
} satisfies MistakeFile;
