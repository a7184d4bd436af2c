import { times } from '../../../problem/steps/line';
import { isFalling } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { all, isKind, isOneSum } from '../occasions';

export default {
  name: 'Grown instead of discounted',
  verdict: 'wrong',
  feedback: ({ amount }) =>
    `You multiplied ${amount} by the growth factor, which moves it further into the future. Divide to bring it back to today.`,
  tell: 'Today’s value should be less than the future sum.',
  lesson: 'present-value/#running-the-formula-backwards',
  slips: [
    { step: 'principal', when: all(isKind('compound', 'simple'), isOneSum), line: times('amount', 'growthFactor') },
    {
      step: 'principal',
      when: isFalling,
      line: times('amount', 'growthFactor'),
      feedback: ({ amount }) =>
        `You took the loss off ${amount} again. Divide by the share left to go back to the start.`,
    },
  ],
} satisfies MistakeFile;
