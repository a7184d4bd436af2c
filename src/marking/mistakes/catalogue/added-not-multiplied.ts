import { plus } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { movesOneSum } from '../occasions';

export default {
  name: 'Growth factor added, not multiplied',
  verdict: 'wrong',
  feedback: 'You added the growth factor to the principal. Multiply by it.',
  tell: 'The answer is only a dollar or two above the principal.',
  lesson: 'step-by-step/#the-routine',
  slips: [{ step: 'amount', when: movesOneSum, line: plus('principal', 'growthFactor') }],
} satisfies MistakeFile;
