import { method } from '../../working/methods/find-rate';
import { explain } from '../../working/working';
import { drawGoal } from '../draw-goal';
import type { Skill } from '../skill';
import { tell } from '../stories';

const STORIES = {
  savings:
    'A savings balance went from {principal} to {amount} in {term}, compounded {n}. What annual rate did it earn?',
  cd: 'A certificate of deposit costs {principal} and pays back {amount} after {term}. What annual rate is that, compounded {n}?',
  loan: 'You borrow {principal} and must repay {amount} in one sum after {term}. What annual rate is that, compounded {n}?',
  card: 'An unpaid card balance went from {principal} to {amount} in {term}, compounded {n}. What is the card’s annual rate?',
};

export const skill: Skill = {
  slug: 'find-rate',
  title: 'Find the rate',
  summary: 'Work back from two balances to the rate.',
  lesson: 'rate-and-time',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw: drawGoal,
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    return {
      kind: 'number',
      prompt: tell(working, STORIES, choices),
      label: 'Annual rate in percent, to 2 places',
      working,
      asked: 'rate',
      places: 2,
    };
  },
};
