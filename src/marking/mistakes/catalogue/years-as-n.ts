import { LIMITS } from '../../../calc/limits';
import { isInStep } from '../../../problem/steps/growth';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'The years used as n',
  verdict: 'wrong',
  isRare: true,
  feedback: ({ n }) =>
    `You put the number of years in for n. n counts the periods in one year, and comes from “compounded ${n}”.`,
  tell: 'n is the same whatever the term.',
  lesson: 'the-formula/#the-rate-for-one-month',
  sample: { principal: '5000', rate: '4', years: '3' },
  slips: [
    {
      step: 'periodicRate',
      when: (setting) =>
        isInStep(setting) &&
        setting.kind.compounds &&
        setting.givens.years?.isInteger() === true &&
        setting.givens.years.gt(1) &&
        setting.givens.years.lte(LIMITS.periodsPerYear),
      misread: rereading(({ years }) => ({ n: years?.toNumber(), per: undefined })),
    },
  ],
} satisfies MistakeFile;
