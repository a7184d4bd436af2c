import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'The interest taken for the final amount',
  verdict: 'wrong',
  feedback: ({ interest }) =>
    `You used ${interest} as the final amount. It is only the change from the start to the end.`,
  tell: 'Ask whether the figure given is the whole balance, or only the change in it.',
  lesson: 'step-by-step/#amount-or-interest',
  sample: { solve: 'principal', interest: '1025', rate: '5', n: '1', years: '2' },
  slips: [
    {
      step: 'answer',
      when: ({ givens }) => givens.interest !== undefined,
      misread: rereading(({ interest }) => ({ amount: interest, interest: undefined })),
    },
  ],
} satisfies MistakeFile;
