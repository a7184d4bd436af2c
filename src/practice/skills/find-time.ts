import { method } from '../../working/methods/find-time';
import { explain } from '../../working/working';
import { drawGoal } from '../draw-goal';
import type { Skill } from '../skill';
import { drawMultiple, tell } from '../stories';

const STORIES = {
  savings:
    'A savings account pays {rate} a year, compounded {n}. How many years does {principal} take to become {amount}?',
  cd: 'You keep renewing a {principal} certificate of deposit at {rate} a year, compounded {n}. In how many years is it worth {amount}?',
  loan: 'A loan of {principal} is left unpaid at {rate} a year, compounded {n}. After how many years does the debt reach {amount}?',
  card: 'A card charges {rate} a year, compounded {n}. How many years does an unpaid {principal} take to become {amount}?',
};

export const skill: Skill = {
  slug: 'find-time',
  title: 'Find the time',
  summary: 'Work out how long a goal takes to reach.',
  lesson: 'rate-and-time',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw(random, level) {
    const texts = drawGoal(random, level);
    // Moved off the drawn term, or the answer would always be near a whole number of years.
    const [low, high] = [Number(texts.amount), Math.ceil((Number(texts.amount) * 11) / 10)];
    return { ...texts, amount: drawMultiple(random, [low, high], 50) };
  },
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const prompt = tell(working, STORIES, choices);
    return {
      kind: 'number',
      prompt,
      label: 'Years, to 2 places',
      working,
      asked: 'years',
      places: 2,
      mayRoundUp: true,
    };
  },
};
