import { method } from '../../working/methods/regular-deposits';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { drawMultiple, drawRate, pick, tell } from '../stories';

const STORIES = {
  savings:
    'You pay {deposit} into a savings account at the {timing} of every {period} for {term}. It earns {rate} a year, compounded {n}.',
  college:
    'A family adds {deposit} to a college fund at the {timing} of every {period} for {term}. It earns {rate} a year, compounded {n}.',
  retirement:
    'For {term}, {deposit} goes into your retirement account at the {timing} of every {period}. It earns {rate} a year, compounded {n}.',
};
const YEARS = { savings: [2, 6], college: [8, 18], retirement: [15, 35] } as const;

export const skill: Skill = {
  slug: 'regular-deposits',
  title: 'Regular deposits',
  summary: 'Find what steady saving adds up to.',
  lesson: 'saving',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw(random, level) {
    const story = pick(random, ['savings', 'college', 'retirement'] as const);
    return {
      story,
      principal: level === 2 ? drawMultiple(random, [500, 5000], 500) : '0',
      deposit: drawMultiple(random, [50, 500], 25),
      timing: level === 0 ? 'end' : pick(random, ['end', 'start']),
      rate: drawRate(random, level, story === 'savings' ? 'savings' : 'cd'),
      n: level === 2 ? pick(random, ['12', '4']) : '12',
      years: drawMultiple(random, YEARS[story], 1),
    };
  },
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const opening = givens.principal?.isZero() ? '' : working.say(' There is {principal} in it to begin with.');
    const prompt = `${tell(working, STORIES, choices)}${opening} What is the balance at the end?`;
    return { kind: 'number', prompt, label: 'Final amount, to the cent', working, asked: 'amount', places: 2 };
  },
};
