import type { SkillFile } from '../skill';
import { drawAccount, pick, type Stories } from '../stories';

const STORIES: Stories = {
  savings: ({ principal, rate, term }) =>
    `You put ${principal} in an account that pays simple interest of ${rate} a year. How much interest do you earn in ${term}?`,
  bond: ({ principal, rate, term }) =>
    `A ${principal} bond pays simple interest of ${rate} a year. How much interest does it pay over ${term}?`,
  loan: ({ principal, term, rate }) =>
    `You borrow ${principal} for ${term}, at simple interest of ${rate} a year. How much interest do you owe?`,
};

export default {
  title: 'Simple interest',
  summary: 'Find the interest when only the principal earns.',
  lesson: 'interest-on-interest',
  topic: 'growth',
  method: { kind: 'simple', unknown: 'interest', fields: ['principal', 'rate', 'term'] },
  stories: STORIES,
  draw(random, level) {
    const story = pick(random, Object.keys(STORIES));
    const { principal, rate, term } = drawAccount(random, level, [story === 'loan' ? 'loan' : 'savings']);
    return { story, principal, rate, ...term };
  },
  sample: { principal: '5000', rate: '4', years: '3' },
} satisfies SkillFile;
