import { hasPayments } from '../../../problem/steps/growth';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Payments made at the wrong frequency',
  verdict: 'wrong',
  feedback: ({ per }) =>
    `You worked as if the money moved at another frequency. Here it moves ${per}, and both the rate and the number of periods must match that.`,
  tell: 'Multiply one payment by your number of periods, and see if the total makes sense.',
  lesson: 'saving/#deposits-at-another-frequency',
  slips: [1, 12].map((per) => ({
    step: 'periodicRate',
    when: (setting) => hasPayments(setting) && setting.unknown !== 'balance' && setting.unknown !== 'apr',
    misread: rereading(() => ({ n: per, per })),
  })),
} satisfies MistakeFile;
