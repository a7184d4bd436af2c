import type { MistakeFile } from '../mistake';
import { finding } from '../occasions';

export default {
  name: 'Rounded down to a whole period',
  verdict: 'close',
  feedback: ({ period, wrong }) =>
    `After ${period} ${wrong} it is not quite there. Give the exact time, or round up to the next whole ${period}.`,
  tell: 'A part period still has to pass, so whole periods round up.',
  lesson: 'rate-and-time/#finding-the-time',
  slips: [
    { step: 'periods', when: finding('years'), value: (right) => (right.gt(1) ? right.floor() : undefined) },
    {
      step: 'wholeCount',
      shorten: (exact) => exact.floor(),
      feedback: ({ wrong }) => `After ${wrong} it is not quite there, so round up.`,
    },
  ],
} satisfies MistakeFile;
