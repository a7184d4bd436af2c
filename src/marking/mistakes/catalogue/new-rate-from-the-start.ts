import type { MistakeFile } from '../mistake';
import { all, finding, isKind, rereading } from '../occasions';

export default {
  name: 'The new rate used from the start',
  verdict: 'wrong',
  feedback:
    'You put the new rate on the first loan and the whole term. Use what is still owed when it changes, and the time that is left.',
  tell: 'A new payment starts from the balance on that day.',
  lesson: 'cost-of-credit/#paying-more',
  sample: { kind: 'loan', principal: '200000', rate: '4', years: '25', after1: '5', 'after1-rate': '6' },
  slips: [
    {
      step: 'answer',
      when: all(isKind('loan'), finding('payment'), ({ givens }) => givens['after1-rate'] !== undefined),
      misread: rereading((givens) => ({ rate: givens['after1-rate'], apy: undefined, after1: undefined })),
    },
  ],
} satisfies MistakeFile;
