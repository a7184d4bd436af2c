import type { SkillFile } from '../skill';
import { drawMultiple, drawRate, pick } from '../stories';

export default {
  title: 'The loan you can afford',
  summary: 'Work back from a monthly payment to the loan.',
  lesson: 'borrowing',
  topic: 'borrowing',
  method: { kind: 'loan', unknown: 'principal', fields: ['payment', 'rate', 'term'] },
  stories: {
    loan: ({ payment, term, rate }) =>
      `You can pay ${payment} a month for ${term}. At ${rate} a year, compounded monthly, how much can you borrow?`,
    car: ({ payment, term, rate }) =>
      `You can spare ${payment} a month for a car. A loan runs for ${term} at ${rate} a year, compounded monthly. How large a loan is that?`,
    mortgage: ({ payment, term, rate }) =>
      `A family can pay ${payment} a month for ${term}. At ${rate} a year, charged monthly, how large a mortgage is that?`,
  },
  draw(random, level) {
    const story = pick(random, level === 0 ? ['loan', 'car'] : ['loan', 'car', 'mortgage']);
    if (story === 'mortgage')
      return {
        story,
        payment: drawMultiple(random, [700, 2500], 50),
        rate: drawRate(random, level, 'cd'),
        years: pick(random, ['15', '20', '25', '30']),
      };
    const years = random(2, 6);
    return {
      story,
      payment: drawMultiple(random, [100, 600], level === 0 ? 50 : 5),
      rate: drawRate(random, level, 'loan'),
      ...(level === 2 ? { months: String(years * 12) } : { years: String(years) }),
    };
  },
  sample: { payment: '300', rate: '8', years: '3' },
} satisfies SkillFile;
