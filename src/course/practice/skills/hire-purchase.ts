import type { SkillFile } from '../skill';
import { drawMultiple, drawRate, pick } from '../stories';

const PRICES = { fridge: [600, 2400], laptop: [500, 3000], motorbike: [3000, 12_000] } as const;

export default {
  title: 'Hire purchase',
  summary: 'Find the payment on a flat rate, after a deposit.',
  lesson: 'cost-of-credit',
  topic: 'borrowing',
  method: {
    kind: 'flat-rate',
    unknown: 'payment',
    fields: ['principal', 'down', 'rate', 'term'],
    assumes: { down: '0' },
  },
  stories: {
    fridge: ({ principal, down, rate, term }) =>
      `A fridge costs ${principal}. On hire purchase you pay a deposit of ${down}, and the rest monthly over ${term} at a flat rate of ${rate} a year. What is each payment?`,
    laptop: ({ principal, down, rate, term }) =>
      `A shop sells a ${principal} laptop on hire purchase. The deposit is ${down}, and simple interest of ${rate} a year is added to the rest. What is the monthly payment over ${term}?`,
    motorbike: ({ principal, down, rate, term }) =>
      `A motorbike priced at ${principal} is bought with a deposit of ${down}, and monthly payments for ${term}. The flat rate is ${rate} a year. How much is each payment?`,
  },
  draw(random, level) {
    const story = pick(random, ['fridge', 'laptop', 'motorbike'] as const);
    return {
      story,
      principal: drawMultiple(random, PRICES[story], level === 0 ? 100 : 10),
      down: level === 0 ? drawMultiple(random, [100, 300], 100) : `${drawMultiple(random, [10, 25], 5)}%`,
      rate: drawRate(random, level, 'loan'),
      ...(level === 2 ? { months: pick(random, ['18', '30', '42']) } : { years: String(random(2, 4)) }),
    };
  },
  sample: { principal: '2400', down: '400', rate: '10', years: '2' },
} satisfies SkillFile;
