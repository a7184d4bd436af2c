import type { SkillFile } from '../skill';
import { drawLoan } from '../stories';

export default {
  title: 'The balance still owed',
  summary: 'Find what is left of a loan part-way through.',
  lesson: 'borrowing',
  topic: 'borrowing',
  method: { kind: 'loan', unknown: 'balance', fields: ['principal', 'rate', 'term', 'paid'] },
  stories: {
    loan: ({ principal, rate, term, paid }) =>
      `You borrow ${principal} at ${rate} a year, and repay it monthly over ${term}. How much do you still owe after payment ${paid}?`,
    car: ({ principal, term, rate, paid }) =>
      `A car loan of ${principal} is repaid monthly over ${term}, at ${rate} a year. You sell the car after payment ${paid}. How much is still owed?`,
    mortgage: ({ principal, term, rate, paid }) =>
      `A mortgage of ${principal} is repaid monthly over ${term}, at ${rate} a year. How much is still owed after payment ${paid}?`,
  },
  draw(random, level) {
    const loan = drawLoan(random, level);
    const years = Number(loan.years);
    return { ...loan, paid: String(level === 2 ? random(6, years * 12 - 6) : 12 * random(1, years - 1)) };
  },
  sample: { principal: '10000', rate: '8', years: '3', paid: '12' },
} satisfies SkillFile;
