import { over, plus, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'Interest charged on the whole loan throughout',
  verdict: 'wrong',
  feedback: ({ principal, term }) =>
    `You charged interest on all of ${principal} for the full ${term}. Each payment lowers the balance, and the interest falls with it.`,
  tell: 'The total interest is about twice what it should be, or more.',
  lesson: 'borrowing/#where-each-payment-goes',
  slips: [
    { step: 'payment', when: isKind('loan'), line: over(times('principal', 'growthFactor'), 'periods') },
    {
      step: 'payment',
      when: isKind('loan'),
      line: over(times('principal', plus(1, times('periodicRate', 'periods'))), 'periods'),
    },
  ],
} satisfies MistakeFile;
