import { method } from '../../working/methods/loan-payment';
import { explain } from '../../working/working';
import type { Skill } from '../skill';
import { drawMultiple, drawRate, pick, tell } from '../stories';

const STORIES = {
  loan: 'You borrow {principal} at {rate} a year, compounded monthly, and repay it over {term}. What is the monthly payment?',
  car: 'A car loan of {principal} runs for {term} at {rate} a year, compounded monthly. What is the monthly payment?',
  mortgage: 'A mortgage of {principal} runs for {term} at {rate} a year, charged monthly. What is the monthly payment?',
};

export const skill: Skill = {
  slug: 'loan-payment',
  title: 'Loan payments',
  summary: 'Find the monthly payment that clears a loan.',
  lesson: 'borrowing',
  isNumeric: true,
  method,
  choices: { story: Object.keys(STORIES) },
  draw(random, level) {
    const story = pick(random, level === 0 ? ['loan', 'car'] : ['loan', 'car', 'mortgage']);
    if (story === 'mortgage') {
      return {
        story,
        principal: drawMultiple(random, [120_000, 450_000], 5000),
        rate: drawRate(random, level, 'cd'),
        years: pick(random, ['15', '20', '25', '30']),
      };
    }
    const principal = drawMultiple(random, story === 'car' ? [8000, 35_000] : [2000, 15_000], level === 0 ? 1000 : 100);
    const years = random(2, 6);
    return {
      story,
      principal,
      rate: drawRate(random, level, 'loan'),
      ...(level === 2 ? { months: String(years * 12) } : { years: String(years) }),
    };
  },
  pose(givens, choices) {
    const working = explain(method.plan(givens));
    const prompt = tell(working, STORIES, choices);
    return {
      kind: 'number',
      prompt,
      label: 'Monthly payment, to the cent',
      working,
      asked: 'payment',
      places: 2,
      mayRoundUp: true,
    };
  },
};
