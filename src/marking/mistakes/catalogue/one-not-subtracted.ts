import { asPercent, lone, over } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';
import { all, finding, isCompound, isOneSum } from '../occasions';

export default {
  name: 'The 1 not subtracted',
  verdict: 'wrong',
  feedback: ({ wrong }) =>
    `${wrong} includes the 100% you started with. Subtract 1 from the year’s growth to leave the gain.`,
  tell: 'The effective rate should be close to the nominal rate.',
  lesson: 'effective-annual-rate/#the-formula',
  slips: [
    { step: 'ear', when: finding('ear'), line: asPercent('growthFactor') },
    {
      step: 'depositFactor',
      line: over('growthFactor', 'periodicRate'),
      feedback: 'You left out the “− 1”. Take 1 from the growth factor before you divide by the rate.',
    },
    {
      step: 'periodicRate',
      when: all(isOneSum, isCompound, finding('rate')),
      line: lone('periodFactor'),
      feedback: ({ period }) =>
        `The root is one ${period}’s growth, with the 100% you started with. Subtract 1 to leave the rate.`,
    },
  ],
} satisfies MistakeFile;
