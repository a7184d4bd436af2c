import { ONE } from '../../../calc/decimal';
import { ruleOf72 } from '../../../calc/solve';
import { yearsOf } from '../../../problem/givens/term';
import type { MistakeFile } from '../mistake';
import { all, isCompound, isOneSum, isWhole, knowsTerm } from '../occasions';

const doubles = all(
  isCompound,
  isOneSum,
  isWhole,
  ({ givens: { principal, amount } }) => amount?.eq(principal?.times(2) ?? 0) === true,
);

export default {
  name: 'An estimate, by the rule of 72',
  verdict: 'close',
  feedback: ({ wrong }) =>
    `The rule of 72 gives ${wrong}. That is a good check, but this question wants the exact figure.`,
  tell: 'The answer is exactly 72 divided by a figure in the question.',
  lesson: 'rate-and-time/#the-rule-of-72',
  sample: { solve: 'years', principal: '1000', amount: '2000', rate: '6' },
  slips: [
    {
      step: 'years',
      when: doubles,
      value: (_right, { givens }) => ruleOf72((givens.apy ?? givens.rate ?? ONE).div(100)),
    },
    { step: 'rate', when: all(doubles, knowsTerm), value: (_right, { givens }) => ruleOf72(yearsOf(givens).div(100)) },
  ],
} satisfies MistakeFile;
