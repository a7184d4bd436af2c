import { compound } from '../../../problem/kinds/compound';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'Compound interest instead of simple',
  verdict: 'wrong',
  feedback:
    'You let the interest earn interest. With simple interest only the principal earns, the same sum every year.',
  tell: 'Simple interest needs no power key.',
  lesson: 'interest-on-interest/#simple-and-compound',
  slips: [1, 12].map((n) => ({
    step: 'answer',
    when: isKind('simple'),
    misread: (problem) => ({ ...problem, kind: compound, givens: { ...problem.givens, n } }),
  })),
} satisfies MistakeFile;
