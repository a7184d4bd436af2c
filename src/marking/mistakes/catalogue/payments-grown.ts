import { minus, over, times } from '../../../problem/steps/line';
import { isRepaid } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Payments grown, not discounted',
  verdict: 'wrong',
  feedback:
    'You used the savings formula, which finds what the payments grow to. This needs what they are worth today.',
  tell: 'The answer should be less than the payments added up.',
  lesson: 'borrowing/#how-much-you-can-borrow',
  slips: [
    { step: 'principal', when: isRepaid, line: times('payment', over(minus('growthFactor', 1), 'periodicRate')) },
  ],
} satisfies MistakeFile;
