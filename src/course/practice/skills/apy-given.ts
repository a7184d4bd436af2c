import type { SkillFile } from '../skill';
import { drawAccount, pick, type Stories } from '../stories';

const STORIES: Stories = {
  savings: ({ n, apy, principal, term }) =>
    `A savings account adds interest ${n}, and has an APY of ${apy}. What does ${principal} grow to in ${term}?`,
  cd: ({ apy, n, principal, term }) =>
    `A certificate of deposit has an APY of ${apy}, and adds interest ${n}. You lock ${principal} in it for ${term}. What is it worth at the end?`,
  aer: ({ apy, n, principal, term }) =>
    `A UK account pays ${apy} AER, with interest added ${n}. What does ${principal} grow to in ${term}?`,
};

export default {
  title: 'Growth from an APY',
  summary: 'Find a balance when the rate already includes the compounding.',
  lesson: 'apr-and-apy',
  topic: 'rates',
  method: { kind: 'compound', unknown: 'amount', fields: ['principal', 'apy', 'n', 'term'] },
  stories: STORIES,
  draw(random, level) {
    const story = pick(random, Object.keys(STORIES));
    const { principal, rate, n, term } = drawAccount(random, level, [story === 'cd' ? 'cd' : 'savings']);
    return { story, principal, apy: rate, n, ...term };
  },
  sample: { principal: '5000', apy: '4', years: '3' },
} satisfies SkillFile;
