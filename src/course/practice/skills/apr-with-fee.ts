import { METHODS } from '../../../problem/link/methods';
import type { SkillFile } from '../skill';
import { drawMultiple, drawRate, pick, type Stories } from '../stories';

const STORIES: Stories = {
  loan: ({ principal, rate, term, fee }) =>
    `You borrow ${principal} at ${rate} a year, and repay it monthly over ${term}. The lender keeps back a fee of ${fee}. What is the APR?`,
  car: ({ principal, term, rate, fee }) =>
    `A car loan of ${principal} is repaid monthly over ${term}, at ${rate} a year. A fee of ${fee} is taken out of the loan. What is its APR?`,
  online: ({ principal, rate, term, fee }) =>
    `An online lender offers ${principal} at ${rate} a year, repaid monthly over ${term}, and deducts ${fee} before paying it out. What is the APR?`,
};

export default {
  title: 'APR with a fee',
  summary: 'Find the rate that a loan really charges once its fee is counted.',
  lesson: 'cost-of-credit',
  topic: 'rates',
  method: METHODS['apr-with-fee'],
  stories: STORIES,
  draw(random, level) {
    return {
      story: pick(random, Object.keys(STORIES)),
      principal: drawMultiple(random, [4000, 20_000], level === 0 ? 1000 : 100),
      rate: drawRate(random, level, 'loan'),
      months: String(12 * random(2, 5)),
      fee: drawMultiple(random, [100, 500], level === 0 ? 100 : 25),
    };
  },
  sample: { principal: '10000', rate: '8', months: '36', fee: '300' },
} satisfies SkillFile;
