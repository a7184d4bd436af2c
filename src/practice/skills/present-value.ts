import { method } from '../../working/methods/present-value';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { drawAccount, tell } from '../stories';

const STORIES = {
  savings:
    'You want {amount} in {term}. A savings account pays {rate} a year, compounded {n}. How much must you put in today?',
  cd: 'A certificate of deposit pays {rate} a year, compounded {n}. How much must go in now for it to be worth {amount} in {term}?',
  loan: 'You can repay a single sum of {amount} in {term}. At {rate} a year, compounded {n}, what loan is that worth today?',
};

export const skill: Skill = {
  slug: 'present-value',
  title: 'Present value',
  summary: 'Find what a future sum is worth today.',
  lesson: 'present-value',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw(random, level) {
    const { principal: amount, term, ...account } = drawAccount(random, level, ['savings', 'cd', 'loan']);
    return { ...account, amount, ...term };
  },
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const prompt = tell(working, STORIES, choices);
    return {
      kind: 'number',
      prompt,
      label: 'Present value, to the cent',
      working,
      asked: 'principal',
      places: 2,
      mayRoundUp: true,
    };
  },
};
