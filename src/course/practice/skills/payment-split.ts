import type { SkillFile } from '../skill';
import { drawLoan } from '../stories';

export default {
  title: 'Inside one payment',
  summary: 'Find how much of a payment is interest.',
  lesson: 'borrowing',
  topic: 'borrowing',
  method: { kind: 'loan', unknown: 'interest-part', fields: ['principal', 'rate', 'term', 'nth'] },
  stories: {
    loan: ({ principal, rate, term, nth }) =>
      `You borrow ${principal} at ${rate} a year, and repay it monthly over ${term}. How much of payment number ${nth} is interest?`,
    car: ({ principal, rate, term, nth }) =>
      `A car loan of ${principal} is repaid monthly over ${term}, at ${rate} a year. How much interest is there in payment number ${nth}?`,
    mortgage: ({ principal, rate, term, nth }) =>
      `A mortgage of ${principal} is repaid monthly over ${term}, at ${rate} a year. How much of payment number ${nth} goes on interest?`,
  },
  draw(random, level) {
    const loan = drawLoan(random, level);
    return { ...loan, nth: String(level === 0 ? random(2, 6) : random(7, Number(loan.years) * 12 - 6)) };
  },
  sample: { principal: '10000', rate: '8', years: '3', nth: '13' },
} satisfies SkillFile;
