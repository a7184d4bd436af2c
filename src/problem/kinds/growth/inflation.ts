import { toCents, ZERO, type Decimal } from '../../../calc/decimal';
import { presentValue } from '../../../calc/growth';
import { finalBalance } from '../../../calc/stages';
import type { Givens } from '../../givens/givens';
import { yearsOf } from '../../givens/term';
import { followedBy, type Draft } from '../../steps/draft';
import { termInYears } from '../../steps/growth';
import { over, plus, power } from '../../steps/line';
import type { StepRule } from '../../steps/step-rule';
import { say } from '../../steps/words';
import { periodsOf, plain } from '../cells';
import type { Finding, Problem } from '../kind';

const inTodaysMoney = (amount: Decimal, givens: Givens): Decimal =>
  presentValue(amount, { rate: (givens.inflation ?? ZERO).div(100), n: 1, years: yearsOf(givens) });

/** Goes on from the final amount to what it would buy today, if inflation is given. */
export function withInflation(draft: Draft, { givens }: Problem): Draft {
  if (!givens.inflation) return draft;
  const realAmount: StepRule = {
    id: 'realAmount',
    title: 'In today’s money',
    task: 'Turn it into today’s money',
    picture: 'discounted',
    sentence: ({ inflation }) => `Prices compound too, at ${inflation} a year. Divide by their growth.`,
    line: over('amount', power(plus(1, 'decimalInflation'), termInYears(givens))),
    unit: 'money',
  };
  return {
    ...followedBy(draft, [realAmount]),
    results: [...draft.results, 'realAmount'],
    conclusion: (words, figureOf) =>
      `${say(draft.conclusion, words, figureOf)} In today’s money, the balance is worth ${words.realAmount}.`,
  };
}

/** Asks for what `amount` finds, in today's money. */
export function afterInflation(amount: Finding): Finding {
  const asAmount = (problem: Problem): Problem => ({ ...problem, unknown: 'amount' });
  return {
    ...amount,
    result: 'In today’s money',
    question: 'What is the final balance worth in today’s money?',
    lesson: () => 'saving/#inflation',
    fields: (texts, kind) => amount.fields({ inflation: '', ...texts }, kind),
    solve(problem) {
      const calculated = amount.solve(asAmount(problem));
      return { ...calculated, answer: inTodaysMoney(calculated.answer, problem.givens) };
    },
    steps: (problem) => amount.steps(asAmount(problem)),
    formula: (problem, calculated) =>
      `${amount.formula(problem, calculated)}/(1+${plain(problem.givens.inflation)}%)^(${periodsOf(problem.givens, 1)})`,
    conventions: ({ givens }, { stages }) => [
      {
        work: () => inTodaysMoney(toCents(finalBalance(stages)), givens),
        says: 'what you get by rounding the balance to the cent first',
      },
    ],
  };
}
