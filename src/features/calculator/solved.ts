import { settle } from '../../calc/decimal';
import { wholePeriodsToReach } from '../../calc/growth';
import { paymentsNeeded } from '../../calc/loan';
import { yearsOfPayments } from '../../calc/loan-course';
import { effectiveRate } from '../../calc/rates';
import { finalBalance, termOfStages, totalPaidIn, type Stages } from '../../calc/stages';
import { fieldsOf } from '../../problem/givens/givens';
import { canAsk, convertsRate, findingOf, type Problem } from '../../problem/kinds/kind';
import { wholePeriodWays } from '../../problem/kinds/whole-periods';
import { stagesAsPaid } from '../../problem/solution/as-paid';
import { planFor, type Plan } from '../../problem/solution/plan';
import { explain, withUnit, type Solution } from '../../problem/solution/solution';
import { isRepaid, type Unknown } from '../../problem/steps/setting';
import { formatInMonths, formatMoney, formatNumber, formatPercent } from '../../text/format';
import type { Result } from '../../ui/display/Results';
import { LOOKS_PART_WAY, remarksOn } from './remarks';

/** One question put to the calculator, solved. */
export interface Solved {
  problem: Problem;
  solution: Solution;
  /** Undefined where the problem only converts a rate. */
  stages?: Stages;
  results: Result[];
  /** What the reader should know besides the conclusion. */
  remarks: string[];
}

/** "20 years 10 months" for 20.78 years, which is when the last payment is made or the goal is first seen. */
function timeAsSaid({ problem, calculated: { stages } }: Plan): string | undefined {
  const years = termOfStages(stages);
  if ((problem.places ?? problem.digits) !== undefined || years.times(12).lt(2) || settle(years).isInteger())
    return undefined;
  const [whole] = wholePeriodWays({ stages }, isRepaid(problem) ? paymentsNeeded : wholePeriodsToReach, '');
  return formatInMonths(isRepaid(problem) ? yearsOfPayments(stages) : (whole?.work() ?? years));
}

function resultsOf(solution: Solution, stages?: Stages): Result[] {
  const { plan } = solution;
  const { problem, calculated } = plan;
  const { kind, unknown, givens, second } = problem;
  if (second)
    return solution.results.map(({ id, shown }, index) => ({
      name: id,
      label: ['Difference', 'Option A', 'Option B'][index] ?? '',
      text: shown,
    }));
  const texts = new Map(solution.results.map(({ id, shown }) => [id as Unknown, shown]));
  const add = (name: Unknown, text: string): unknown => texts.has(name) || texts.set(name, text);
  if (stages && !LOOKS_PART_WAY.includes(unknown)) {
    if (calculated.withoutOverpaying) {
      add('years', withUnit(formatNumber(termOfStages(stages), 2), 'years'));
      add('saved', formatMoney(calculated.withoutOverpaying.interest.minus(calculated.interest)));
    }
    const gain = (givens.amount ?? finalBalance(stages)).minus(totalPaidIn(stages));
    // By the end of a whole period, savings have earned more than they had at the goal.
    const isPastGoal = unknown === 'periods' && !kind.isRepaid;
    if (!stages[0].isEndless && !givens.interest && !isPastGoal)
      add('interest', formatMoney(unknown === 'deposit' ? gain : calculated.interest));
    if (canAsk(kind, 'ear') && stages.length === 1 && !givens.inflation)
      add('ear', formatPercent(effectiveRate(stages[0].rate, stages[0].n)));
  }
  return [...texts].map(([name, text]) => ({
    name,
    text,
    label:
      (name === 'payment' && givens.extra?.gt(0) ? 'Each payment, before the extra' : undefined) ??
      solution.results.find(({ id, rule }) => id === name && rule.id !== id)?.title ??
      findingOf({ kind, unknown: name }).result,
    said: name === 'years' ? timeAsSaid(plan) : undefined,
  }));
}

/** Throws NoAnswer. */
export function solveForCalculator(problem: Problem): Solved {
  const plan = planFor(problem);
  const solution = explain(plan);
  const stages = convertsRate(fieldsOf(problem.givens)) ? undefined : stagesAsPaid(problem, plan.calculated);
  return { problem, solution, stages, results: resultsOf(solution, stages), remarks: remarksOn(plan) };
}
