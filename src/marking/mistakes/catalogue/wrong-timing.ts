import { hasDeposits, isRepaid } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

const misread = rereading(({ timing }) => ({ timing: timing === 'start' ? 'end' : 'start' }));

export default {
  name: 'Deposits at the wrong end of the period',
  verdict: 'wrong',
  feedback: ({ timing, period }) =>
    `The deposits go in at the ${timing} of each ${period}. You placed them at the other end, which changes each one’s interest by a ${period}.`,
  tell: 'The answer is off by one period’s interest on the deposits.',
  lesson: 'saving/#start-or-end-of-the-month',
  slips: [
    { step: 'depositFactor', when: hasDeposits, misread },
    {
      step: 'answer',
      when: (setting) => isRepaid(setting) && setting.unknown !== 'apr',
      misread,
      feedback: ({ timing, period }) =>
        `The payments are made at the ${timing} of each ${period}. You placed them at the other end.`,
    },
  ],
} satisfies MistakeFile;
