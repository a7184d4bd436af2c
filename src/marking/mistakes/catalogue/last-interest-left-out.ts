import { lone } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'The last period’s interest left out',
  verdict: 'wrong',
  feedback: ({ wrong, period }) =>
    `${wrong} is the balance before the last payment. It is charged one more ${period}’s interest.`,
  tell: 'Every payment comes a period after the one before, and so does the last.',
  lesson: 'borrowing/#what-is-still-owed',
  sample: { kind: 'loan', solve: 'last', principal: '5000', payment: '200', rate: '6' },
  slips: [{ step: 'last', line: lone('balance') }],
} satisfies MistakeFile;
