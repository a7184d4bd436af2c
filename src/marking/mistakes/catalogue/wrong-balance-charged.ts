import { ONE } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Interest charged on the wrong balance',
  verdict: 'wrong',
  feedback: ({ nth }) => `You used the balance after payment ${nth}. Its interest is charged on the balance before it.`,
  tell: 'Payment 1 is charged on the whole loan, so payment 12 is charged on what is left after 11.',
  lesson: 'borrowing/#where-each-payment-goes',
  slips: [
    {
      step: 'answer',
      when: ({ givens }) => givens.nth !== undefined,
      misread: rereading(({ nth }) => ({ nth: nth?.plus(1) })),
    },
    {
      step: 'answer',
      when: ({ givens }) => givens.nth?.gt(1) === true,
      misread: rereading(() => ({ nth: ONE })),
      feedback:
        'You charged interest on the whole loan, which is true only of the first payment. Find what is still owed first.',
    },
  ],
} satisfies MistakeFile;
