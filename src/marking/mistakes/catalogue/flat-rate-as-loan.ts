import { loan } from '../../../problem/kinds/loan';
import type { MistakeFile } from '../mistake';
import { all, finding, isKind } from '../occasions';

export default {
  name: 'A flat rate worked as an ordinary loan',
  verdict: 'wrong',
  feedback:
    'You used the loan formula, where interest falls as the debt does. A flat rate is charged on the whole loan for the whole term.',
  tell: 'Hire purchase needs no power key.',
  lesson: 'cost-of-credit/#hire-purchase',
  slips: [
    {
      step: 'answer',
      when: all(isKind('flat-rate'), finding('payment', 'interest', 'rate')),
      misread: (problem) => ({ ...problem, kind: loan }),
    },
  ],
} satisfies MistakeFile;
