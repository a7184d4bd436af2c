import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'The extra payment left out',
  verdict: 'wrong',
  feedback: ({ extra }) => `You left out the extra ${extra}. Add it to the payment before you go on.`,
  tell: 'Paying more must end the loan sooner.',
  lesson: 'cost-of-credit/#paying-more',
  slips: [
    {
      step: 'answer',
      when: ({ givens }) => givens.extra?.gt(0) === true,
      misread: rereading(() => ({ extra: undefined })),
    },
  ],
} satisfies MistakeFile;
