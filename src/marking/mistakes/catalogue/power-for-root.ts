import { over, power } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isOneSum } from '../occasions';

const when = all(isOneSum, finding('rate'));

export default {
  name: 'A power where a root goes',
  verdict: 'wrong',
  feedback: ({ periods }) =>
    `You raised the growth to the power ${periods}. To undo that power, take the root: raise it to 1/${periods}.`,
  tell: 'The rate comes out absurdly large.',
  lesson: 'rate-and-time/#finding-the-rate',
  slips: [
    { step: 'periodFactor', when, line: power('growthFactor', 'periods') },
    {
      step: 'periodFactor',
      when,
      line: over('growthFactor', 'periods'),
      feedback: ({ periods }) =>
        `You divided the growth by ${periods}. To undo a power, take the root: raise it to 1/${periods}.`,
    },
  ],
} satisfies MistakeFile;
