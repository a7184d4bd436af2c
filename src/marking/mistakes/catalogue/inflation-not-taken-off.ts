import { termInYears } from '../../../problem/steps/growth';
import { lone, minus, power, times } from '../../../problem/steps/line';
import type { MistakeFile } from '../mistake';

export default {
  name: 'Inflation not taken off',
  verdict: 'wrong',
  feedback: ({ wrong }) => `${wrong} is the balance itself. Divide it by the growth in prices to get today’s money.`,
  tell: 'With rising prices, today’s money is the smaller figure.',
  lesson: 'saving/#inflation',
  sample: { solve: 'realAmount', principal: '5000', rate: '4', years: '10', inflation: '3' },
  slips: [
    { step: 'realAmount', line: lone('amount') },
    {
      step: 'realAmount',
      line: (_right, { givens }) => times('amount', power(minus(1, 'decimalInflation'), termInYears(givens))),
      feedback: ({ inflation }) =>
        `You took ${inflation} off each year. Prices rise by that, so divide by their growth.`,
    },
  ],
} satisfies MistakeFile;
