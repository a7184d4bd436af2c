import { method } from '../../working/methods/variables';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { ALL_STORIES, drawGrowingSum, OPENINGS, pick, tell } from '../stories';

const ASKS = {
  r: { asked: 'decimalRate', label: 'Rate as a decimal', question: 'What is r, as a decimal?' },
  n: { asked: 'frequency', label: 'Periods in a year', question: 'What is n?' },
  t: { asked: 'time', label: 'Time in years', question: 'What is t?' },
  principal: { asked: 'startingSum', label: 'Principal', question: 'What is P?' },
  periods: { asked: 'periods', label: 'Number of periods', question: 'How many periods are there in all?' },
  'periodic-rate': { asked: 'periodicRate', label: 'Rate per period', question: 'What is r/n, to 6 decimal places?' },
};
type Ask = keyof typeof ASKS;

const ASKS_BY_LEVEL: Record<number, Ask[]> = {
  0: ['r', 'n', 'principal', 'periods'],
  1: ['r', 'n', 'periods'],
  2: ['t', 'periods', 'periodic-rate'],
};

export const skill: Skill = {
  slug: 'identify-variables',
  title: 'Name the variables',
  summary: 'Pick P, r, n and t out of a story.',
  lesson: 'the-formula',
  isNumeric: true,
  method,
  choices: { story: ALL_STORIES, ask: Object.keys(ASKS) },
  draw: (random, level) => ({ ...drawGrowingSum(random, level), ask: pick(random, ASKS_BY_LEVEL[level] ?? []) }),
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const { asked, label, question } = ASKS[(choices.ask ?? 'r') as Ask];
    const places = asked === 'startingSum' ? 2 : 6;
    return { kind: 'number', prompt: `${tell(working, OPENINGS, choices)} ${question}`, label, working, asked, places };
  },
};
