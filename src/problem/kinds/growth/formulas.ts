import { ONE } from '../../../calc/decimal';
import { periodsIn, periodsPerYear } from '../../../calc/growth';
import { totalPaidIn, type Stage } from '../../../calc/stages';
import { termOf } from '../../givens/term';
import { isFalling } from '../../steps/setting';
import { annualised, cellsOf, guessFor, paid, plain, type Cells } from '../cells';
import type { Calculated, Finding, Problem } from '../kind';
import { goalOf } from './solvers';

/** Each stage's FV is the next one's opening balance. */
export function amountFormula({ givens }: Problem, { stages }: Calculated): string {
  return stages.reduce((opening, stage, index) => {
    const isAsQuoted = stages.slice(0, index + 1).every(({ rate }) => rate.eq(stages[0].rate));
    const term = stages.length === 1 ? givens : termOf(stage.years);
    const { rate, periods, type } = cellsOf(stage, term, isAsQuoted ? givens.apy : undefined);
    const sum = stage.added.isZero() ? opening : `(${opening}${stage.added.isNeg() ? '' : '+'}${plain(stage.added)})`;
    const from = sum === '0' ? sum : `-${sum}`;
    if (!stage.simple) return `FV(${rate},${periods},${paid(stage.deposit)},${from}${type})`;
    return `FV(${rate},INT(${periods}),0,${from})*(1+${rate}*MOD(${periods},1))`;
  }, plain(givens.principal));
}

export function effectiveFormula(_problem: Problem, { stages: [{ rate, n }] }: Calculated): string {
  const annual = `${plain(rate.times(100))}%`;
  if (n === 'continuous') return `EXP(${annual})-1`;
  // EFFECT refuses a rate that is not above zero.
  return rate.gt(0) ? `EFFECT(${annual},${n})` : `(1+${annual}/${n})^${n}-1`;
}

export function interestFormula(problem: Problem, calculated: Calculated): string {
  const [amount, paidIn] = [amountFormula(problem, calculated), plain(totalPaidIn(calculated.stages))];
  return isFalling(problem) ? `${paidIn}-${amount}` : `${amount}-${paidIn}`;
}

export function nominalFormula({ givens }: Problem, { stages: [stage] }: Calculated): string {
  return annualised(`((1+${plain(givens.apy)}%)^(1/${periodsPerYear(stage)})-1)`, stage);
}

type GoalCells = Cells & Record<'deposit' | 'principal' | 'amount', string>;

/** No single function goes backwards through stages, or through a part period at simple interest. */
function fromGoal(write: (cells: GoalCells, problem: Problem, stage: Stage) => string): Finding['formula'] {
  return (problem, { stages: [stage, ...later] }) => {
    if (later.length > 0 || (stage.simple && !periodsIn(stage).isInteger())) return undefined;
    const { givens } = problem;
    const amount = givens.principal ? plain(goalOf(problem)) : plain(givens.amount);
    const sums = { deposit: paid(givens.deposit), principal: paid(givens.principal), amount };
    return write({ ...cellsOf(stage, givens, givens.apy), ...sums }, problem, stage);
  };
}

const discounted = fromGoal(
  ({ rate, periods, deposit, amount, type }) => `-PV(${rate},${periods},${deposit},${amount}${type})`,
);

export const principalFormula: Finding['formula'] = (problem, calculated) => {
  const { givens } = problem;
  if (!givens.interest) return discounted(problem, calculated);
  const grown = amountFormula({ ...problem, givens: { ...givens, principal: ONE } }, calculated);
  return `${plain(givens.interest)}/(${isFalling(problem) ? `1-${grown}` : `${grown}-1`})`;
};

export const depositFormula = fromGoal(
  ({ rate, periods, principal, amount, type }) => `-PMT(${rate},${periods},${principal},${amount}${type})`,
);

export const yearsFormula = fromGoal(
  ({ rate, deposit, principal, amount, type, per }) => `NPER(${rate},${deposit},${principal},${amount}${type})/${per}`,
);

export const rateFormula = fromGoal(({ periods, deposit, principal, amount }, problem, stage) => {
  const periodic =
    deposit === '0'
      ? `RRI(${periods},${plain(problem.givens.principal)},${amount})`
      : `RATE(${periods},${deposit},${principal},${amount},${guessFor(stage)})`;
  return (isFalling(problem) ? '-' : '') + annualised(periodic, stage);
});
