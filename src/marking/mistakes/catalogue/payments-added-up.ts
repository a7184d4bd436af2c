import { times } from '../../../problem/steps/line';
import { isRepaid } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Payments simply added up',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `${wrong} is all the payments together. Part of each is interest, so the sum at the start is smaller.`,
  tell: 'The answer is exactly the payment times their number.',
  lesson: 'borrowing/#how-much-you-can-borrow',
  slips: [{ step: 'principal', when: isRepaid, line: times('payment', 'periods') }],
} satisfies MistakeFile;
