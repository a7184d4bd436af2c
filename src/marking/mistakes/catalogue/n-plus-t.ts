import { termInYears } from '../../../problem/steps/growth';
import { plus } from '../../../problem/steps/line';
import { perYear } from '../../../problem/steps/setting';
import type { MistakeFile } from '../mistake';
import { knowsTerm, periodsAYear } from '../occasions';

export default {
  name: 'n and t added',
  verdict: 'wrong',
  isRare: true,
  feedback: ({ wrong, right, term }) =>
    `You added n and t, and got ${wrong}. Multiply them: there are ${right} periods in ${term}.`,
  tell: 'Ask how many times interest is added in one year, then in two.',
  lesson: 'the-formula/#counting-the-periods',
  slips: [
    {
      step: 'periods',
      // With one period a year, it is simply one period too many.
      when: (setting) => knowsTerm(setting) && perYear(setting.givens) > 1,
      line: (_right, setting) => plus(periodsAYear(setting), termInYears(setting.givens)),
    },
  ],
} satisfies MistakeFile;
