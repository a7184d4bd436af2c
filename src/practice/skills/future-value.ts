import { method } from '../../working/methods/future-value';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { ALL_STORIES, drawGrowingSum, isDebt, OPENINGS, tell } from '../stories';

export const skill: Skill = {
  slug: 'future-value',
  title: 'Future value',
  summary: 'Find what a sum grows to.',
  lesson: 'step-by-step',
  isNumeric: true,
  method,
  choices: { story: ALL_STORIES },
  draw: drawGrowingSum,
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const mayRoundUp = isDebt(choices);
    const prompt = `${tell(working, OPENINGS, choices)} ${mayRoundUp ? 'How much do you owe at the end?' : 'What is the balance at the end?'}`;
    return {
      kind: 'number',
      prompt,
      label: 'Final amount, to the cent',
      working,
      asked: 'amount',
      places: 2,
      mayRoundUp,
    };
  },
};
