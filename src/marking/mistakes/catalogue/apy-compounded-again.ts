import { minus, over, plus, power } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isCompound, isOneSum, rereading } from '../occasions';

export default {
  name: 'Effective rate compounded again',
  verdict: 'wrong',
  feedback: ({ rate }) =>
    `You found the effective rate and then compounded that. It already includes the compounding, so divide only the nominal ${rate} by n.`,
  tell: 'Never divide a rate labelled APY, AER or “effective” by n.',
  lesson: 'apr-and-apy/#apy-is-already-compounded',
  slips: [
    {
      step: 'periodicRate',
      when: all(isCompound, isOneSum, finding('ear', 'amount', 'interest')),
      line: over(minus(power(plus(1, over('decimalRate', 'n')), 'n'), 1), 'n'),
    },
    {
      step: 'growthFactor',
      when: ({ givens, unknown }) => givens.apy !== undefined && unknown !== 'rate',
      misread: rereading(({ apy }) => ({ rate: apy, apy: undefined })),
      feedback: ({ apy }) =>
        `You divided ${apy} among the periods and compounded it. An APY already includes the compounding.`,
    },
  ],
} satisfies MistakeFile;
