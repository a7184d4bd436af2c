import { METHODS } from '../../../problem/link/methods';
import type { SkillFile } from '../skill';
import { drawMultiple, drawRate, pick } from '../stories';

export default {
  title: 'Loan payments',
  summary: 'Find the monthly payment that clears a loan.',
  lesson: 'borrowing',
  topic: 'borrowing',
  method: METHODS['loan-payment'],
  stories: {
    loan: ({ principal, rate, term }) =>
      `You borrow ${principal} at ${rate} a year, compounded monthly, and repay it over ${term}. What is the monthly payment?`,
    car: ({ principal, term, rate }) =>
      `A car loan of ${principal} runs for ${term} at ${rate} a year, compounded monthly. What is the monthly payment?`,
    mortgage: ({ principal, term, rate }) =>
      `A mortgage of ${principal} runs for ${term} at ${rate} a year, charged monthly. What is the monthly payment?`,
  },
  draw(random, level) {
    const story = pick(random, level === 0 ? ['loan', 'car'] : ['loan', 'car', 'mortgage']);
    if (story === 'mortgage') {
      return {
        story,
        principal: drawMultiple(random, [120_000, 450_000], 5000),
        rate: drawRate(random, level, 'cd'),
        years: pick(random, ['15', '20', '25', '30']),
      };
    }
    const principal = drawMultiple(random, story === 'car' ? [8000, 35_000] : [2000, 15_000], level === 0 ? 1000 : 100);
    const years = random(2, 6);
    return {
      story,
      principal,
      rate: drawRate(random, level, 'loan'),
      ...(level === 2 ? { months: String(years * 12) } : { years: String(years) }),
    };
  },
  sample: { principal: '10000', rate: '8', years: '3' },
} satisfies SkillFile;
