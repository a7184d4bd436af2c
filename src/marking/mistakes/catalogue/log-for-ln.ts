import { ln, over, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isOneSum } from '../occasions';

export default {
  name: 'log where ln is needed',
  verdict: 'wrong',
  feedback: 'You used log, which undoes a power of 10. A power of e is undone by ln.',
  tell: 'The answer is a little under half of what it should be.',
  lesson: 'rate-and-time/#finding-the-time',
  sample: { solve: 'years', principal: '4000', amount: '5000', rate: '4', n: 'continuous' },
  slips: [
    {
      step: 'years',
      when: all(isOneSum, finding('years'), ({ givens }) => givens.n === 'continuous'),
      line: over(ln('growthFactor'), times(ln(10), 'decimalRate')),
    },
  ],
} satisfies MistakeFile;
