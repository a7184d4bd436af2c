import { Decimal, ZERO } from '../../../calc/decimal';
import { periodsIn } from '../../../calc/growth';
import { perpetualRate, perpetualShare } from '../../../calc/loan';
import type { Stages } from '../../../calc/stages';
import { isForever } from '../../givens/givens';
import { annualRateFromPeriodic } from '../../steps/backwards';
import { placeWhole } from '../../steps/draft';
import { regular } from '../../steps/given-words';
import { decimalRate, periodFactor, periodicRate } from '../../steps/growth';
import { minus, over, times } from '../../steps/line';
import { accountOf, isAtStart } from '../../steps/setting';
import type { Sentence, StepRule } from '../../steps/step-rule';
import { annualised, cellsOf, plain } from '../cells';
import type { Calculated, Finding, Problem } from '../kind';

// A fund that never runs out, because only its interest is drawn.

type Sought = 'payment' | 'principal' | 'rate';

/** How much of for ever the chart and the schedule show. */
const YEARS_SHOWN = new Decimal(30);

function solveForEver({ kind, givens }: Problem, sought: Sought): Calculated {
  const fund = { ...accountOf(givens, kind), years: YEARS_SHOWN };
  const payment = givens.payment ?? fund.principal.times(perpetualShare(fund));
  if (sought === 'principal') fund.principal = payment.div(perpetualShare(fund));
  if (sought === 'rate') fund.rate = perpetualRate(payment, fund);
  return {
    answer: { payment, principal: fund.principal, rate: fund.rate.times(100) }[sought],
    interest: payment.times(periodsIn(fund)),
    stages: [{ ...fund, deposit: payment.neg(), start: ZERO, added: ZERO, isEndless: true }],
  };
}

function rulesFor(problem: Problem, sought: Sought): StepRule[] {
  const isEarly = isAtStart(problem);
  if (sought === 'rate') {
    const sentence = 'Each withdrawal must be just the interest on what stays in the fund.';
    const line = over('payment', isEarly ? minus('principal', 'payment') : 'principal');
    return [
      { ...periodicRate(problem), task: 'Find the rate for one period', sentence, picture: undefined, line },
      annualRateFromPeriodic(problem),
    ];
  }
  const share = isEarly ? over('periodicRate', 'periodFactor') : 'periodicRate';
  const sentence: Sentence = ({ period }) =>
    `To last for ever, the fund must earn each withdrawal in one ${period}.${isEarly ? ' The first is taken before it earns anything.' : ''}`;
  const answer: StepRule =
    sought === 'payment'
      ? {
          id: 'payment',
          title: regular('withdrawal', problem.givens),
          task: 'Find the withdrawal',
          sentence,
          symbols: 'M',
          line: times('principal', share),
          unit: 'money',
        }
      : {
          id: 'principal',
          title: 'Size of the fund',
          task: 'Find the fund',
          sentence,
          symbols: 'P',
          line: over('payment', share),
          unit: 'money',
        };
  return [decimalRate(problem), periodicRate(problem), ...(isEarly ? [periodFactor(problem)] : []), answer];
}

function formulaFor({ givens }: Problem, [stage]: Stages, sought: Sought): string {
  const { rate, type } = cellsOf(stage, {}, givens.apy);
  const [principal, payment] = [plain(givens.principal), plain(givens.payment)];
  const share = type ? `((${rate})/(1+${rate}))` : `(${rate})`;
  if (sought === 'rate') return annualised(`${payment}/${type ? `(${principal}-${payment})` : principal}`, stage);
  return sought === 'payment' ? `${principal}*${share}` : `${payment}/${share}`;
}

/** Lets a finding take `years=forever`. */
export function orPerpetual(finding: Finding, sought: Sought): Finding {
  return {
    ...finding,
    takesForever: true,
    solve: (problem) => (isForever(problem.givens) ? solveForEver(problem, sought) : finding.solve(problem)),
    steps: (problem) =>
      isForever(problem.givens)
        ? placeWhole(problem, {
            rules: rulesFor(problem, sought),
            results: [sought],
            conclusion: ({ principal, payment, period, rate }) =>
              `At ${rate} a year, a fund of ${principal} pays ${payment} a ${period} for ever.`,
          })
        : finding.steps(problem),
    formula: (problem, calculated) =>
      isForever(problem.givens) ? formulaFor(problem, calculated.stages, sought) : finding.formula(problem, calculated),
  };
}
