import { asPercent, minus, over, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { isKind } from '../occasions';

export default {
  name: 'Interest worked on the final amount',
  verdict: 'wrong',
  feedback: ({ amount }) => `You took the interest as a share of ${amount}. It is a share of the sum at the start.`,
  tell: 'Put your answer back into the question, and see if it reaches the final amount.',
  lesson: 'present-value/#running-the-formula-backwards',
  sample: { kind: 'simple', solve: 'principal', amount: '5600', rate: '4', years: '3' },
  slips: [
    { step: 'principal', when: isKind('simple'), line: times('amount', minus(1, times('decimalRate', 'time'))) },
    { step: 'rate', when: isKind('simple'), line: asPercent(over('interest', times('amount', 'time'))) },
    { step: 'years', when: isKind('simple'), line: over('interest', times('amount', 'decimalRate')) },
  ],
} satisfies MistakeFile;
