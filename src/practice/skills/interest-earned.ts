import { method } from '../../working/methods/future-value';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { ALL_STORIES, drawGrowingSum, isDebt, OPENINGS, tell } from '../stories';

export const skill: Skill = {
  slug: 'interest-earned',
  title: 'Interest earned',
  summary: 'Find how much of a balance is interest.',
  lesson: 'step-by-step',
  isNumeric: true,
  method,
  choices: { story: ALL_STORIES },
  draw: drawGrowingSum,
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const prompt = `${tell(working, OPENINGS, choices)} How much interest ${isDebt(choices) ? 'builds up' : 'do you earn'}?`;
    return { kind: 'number', prompt, label: 'Interest, to the cent', working, asked: 'interest', places: 2 };
  },
};
