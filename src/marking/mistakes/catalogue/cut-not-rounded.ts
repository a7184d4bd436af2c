import { roundTo, roundDownTo } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Cut off, not rounded',
  verdict: 'close',
  feedback: ({ wrong }) => `${wrong} has its last digit cut off. The digit after it is 5 or more, so round up.`,
  tell: 'Look at the next digit before you drop it. Some books always round down.',
  lesson: 'rounding/#round-once-at-the-end',
  slips: [
    {
      step: 'answer',
      value: (right, _setting, places) =>
        roundDownTo(right, places).eq(roundTo(right, places)) ? undefined : roundDownTo(right, places),
    },
  ],
} satisfies MistakeFile;
