import { ZERO } from '../../../calc/decimal';
import { hasDeposits } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Starting balance left out',
  verdict: 'wrong',
  feedback: ({ principal }) => `You left out the ${principal} that is there at the start. It grows too.`,
  tell: 'Every figure in the question should appear in your working.',
  lesson: 'saving/#regular-deposits',
  sample: { principal: '500', deposit: '100', rate: '5', years: '10' },
  slips: [
    {
      step: 'answer',
      when: (setting) => hasDeposits(setting) && setting.givens.principal?.gt(0) === true,
      misread: rereading(() => ({ principal: ZERO })),
    },
  ],
} satisfies MistakeFile;
