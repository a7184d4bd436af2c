import { ZERO, Decimal } from '../../../calc/decimal';
import type { MistakeFile } from '../mistake';
import { rereading } from '../occasions';

export default {
  name: 'Months written as a decimal',
  verdict: 'wrong',
  feedback: ({ term }) =>
    `You wrote the odd months after the point, as if a year had ten. Divide the months by 12: the term is ${term}.`,
  tell: 'Six months is 0.5 of a year, not 0.6.',
  lesson: 'the-formula/#counting-the-periods',
  sample: { principal: '5000', rate: '4', months: '28' },
  slips: [
    {
      step: 'periods',
      when: ({ givens: { months } }) => months?.isInteger() === true && !months.mod(12).isZero(),
      misread: rereading(({ months = ZERO }) => ({
        months: undefined,
        years: new Decimal(`${months.div(12).floor()}.${months.mod(12)}`),
      })),
    },
  ],
} satisfies MistakeFile;
