import { settle, toCents } from '../../calc/decimal';
import { finalBalance } from '../../calc/stages';
import { place, relabel, type Draft } from '../steps/draft';
import { gap } from '../steps/line';
import type { StepRule } from '../steps/step-rule';
import { lessonOr } from './growth/findings';
import { draftFor, findingOf, solve, type Finding, type Problem } from './kind';

const gapRule: StepRule = {
  id: 'difference',
  title: 'Difference',
  task: 'Find the gap',
  sentence: 'Take the smaller amount from the larger.',
  picture: 'gap',
  line: gap('amount', 'amount2'),
  unit: 'money',
};

/** The two scenarios, each asked for its final amount. */
function sidesOf({ kind, givens, second = { kind, givens } }: Problem): [Problem, Problem] {
  return [
    { kind, givens, unknown: 'amount' },
    { ...second, unknown: 'amount' },
  ];
}

function stepsToAmount(side: Problem): Draft['steps'] {
  const { steps } = draftFor(side);
  return steps.slice(0, steps.findIndex(({ id }) => id === 'amount') + 1);
}

/** The gap between two scenarios' final amounts, for any kind that has one. */
export const difference: Finding = {
  result: 'Difference',
  question: 'How far apart do the two end?',
  lesson: (problem) =>
    sidesOf(problem).every(({ kind }) => kind.compounds)
      ? lessonOr('time-and-frequency/#how-often-interest-is-added')(problem)
      : 'interest-on-interest/#simple-and-compound',
  fields: (texts, kind) =>
    findingOf({ kind, unknown: 'amount' }).fields({ ...texts, inflation: undefined, start: undefined }, kind),
  solve(problem) {
    const [one, other] = sidesOf(problem);
    const [first, second] = [solve(one), solve(other)];
    return { ...first, answer: settle(first.answer).minus(settle(second.answer)).abs(), second };
  },
  steps(problem) {
    const [one, other] = sidesOf(problem);
    const { steps, scope } = place(problem, [gapRule], { found: { amount: 'amount', amount2: 'amount2' } });
    return {
      steps: [...relabel(stepsToAmount(one), '', 'First'), ...relabel(stepsToAmount(other), '2', 'Second'), ...steps],
      scope,
      results: ['difference', 'amount', 'amount2'],
      conclusion: ({ amount, amount2, difference }) =>
        `The first comes to ${amount} and the second to ${amount2}, a difference of ${difference}.`,
    };
  },
  formula: (problem) =>
    `ABS(${sidesOf(problem)
      .map((side) => findingOf(side).formula(side, solve(side)))
      .join('-')})`,
  conventions: (_problem, { answer, stages, second }) => [
    { work: () => answer, says: 'the gap between the unrounded amounts', isOwn: true },
    {
      work: () => second && toCents(finalBalance(stages)).minus(toCents(second.answer)).abs(),
      says: 'the gap with each amount rounded to the cent first',
    },
  ],
};
