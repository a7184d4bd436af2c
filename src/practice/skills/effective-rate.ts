import { method } from '../../working/methods/effective-rate';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { drawGrowingSum, tell } from '../stories';

const STORIES = {
  savings: 'A savings account pays {rate} a year, compounded {n}. What is its effective annual rate?',
  cd: 'A certificate of deposit pays {rate} a year, compounded {n}. What APY should the bank advertise?',
  loan: 'A lender charges {rate} a year, compounded {n}. What is the effective annual rate?',
  card: 'A credit card has an APR of {rate}, compounded {n}. What is its effective annual rate?',
};

export const skill: Skill = {
  slug: 'effective-rate',
  title: 'Effective annual rate',
  summary: 'Find what a quoted rate really adds in a year.',
  lesson: 'effective-annual-rate',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw: drawGrowingSum,
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    return {
      kind: 'number',
      prompt: tell(working, STORIES, choices),
      label: 'Effective rate in percent, to 2 places',
      working,
      asked: 'ear',
      places: 2,
    };
  },
};
