import type { MistakeFile, Slip } from '../mistake';
import { all, isKind, isOneSum, movesOneSum, rereading } from '../occasions';

// Where there are deposits or payments, changing n would change how many there are too.
const when: Slip['when'] = (setting) =>
  isKind('compound', 'depreciation')(setting) && isOneSum(setting) && setting.unknown !== 'offers';

export default {
  name: 'Wrong compounding frequency',
  verdict: 'wrong',
  feedback: ({ wrongFrequency, n }) => `You compounded ${wrongFrequency}, but here it is compounded ${n}.`,
  tell: 'The answer looks plausible, so reread the word after “compounded”.',
  lesson: 'time-and-frequency/#how-often-interest-is-added',
  slips: [
    ...[1, 2, 4, 12, 52, 365].map((n): Slip => ({ step: 'periodicRate', when, misread: rereading(() => ({ n })) })),
    { step: 'growthFactor', when: all(when, movesOneSum), misread: rereading(() => ({ n: 'continuous' })) },
  ],
} satisfies MistakeFile;
