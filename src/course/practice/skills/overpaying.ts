import type { SkillFile } from '../skill';
import { drawLoan, drawMultiple } from '../stories';

export default {
  title: 'Paying a loan off early',
  summary: 'Find how soon a loan ends if you pay extra each month.',
  lesson: 'cost-of-credit',
  topic: 'borrowing',
  method: { kind: 'loan', unknown: 'periods', fields: ['principal', 'rate', 'term', 'extra'] },
  stories: {
    loan: ({ principal, rate, term, extra }) =>
      `You borrow ${principal} at ${rate} a year, to repay monthly over ${term}. You add an extra ${extra} to every payment. How many payments does it take?`,
    car: ({ principal, rate, term, extra }) =>
      `A car loan of ${principal} is to be repaid monthly over ${term}, at ${rate} a year. If you pay ${extra} extra each month, how many payments clear it?`,
    mortgage: ({ principal, rate, term, extra }) =>
      `A mortgage of ${principal} runs for ${term} at ${rate} a year. You overpay by ${extra} every month. How many payments does it take?`,
  },
  draw(random, level) {
    const loan = drawLoan(random, level);
    return {
      ...loan,
      extra: drawMultiple(random, loan.story === 'mortgage' ? [100, 500] : [50, 150], level === 2 ? 5 : 50),
    };
  },
  sample: { principal: '10000', rate: '8', years: '3', extra: '50' },
} satisfies SkillFile;
