import { over } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isKind, isOneSum } from '../occasions';

export default {
  name: 'Growth factor upside down',
  verdict: 'wrong',
  feedback: ({ principal, amount, wrong, right }) =>
    `You divided ${principal} by ${amount} and got ${wrong}. It goes the other way up: ${right}.`,
  tell: 'The answer is negative although the balance grew.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [
    {
      step: 'growthFactor',
      when: all(isKind('compound', 'depreciation'), isOneSum, finding('rate', 'years')),
      line: over('principal', 'amount'),
    },
  ],
} satisfies MistakeFile;
