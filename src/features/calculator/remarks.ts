import { toCents, type Decimal } from '../../calc/decimal';
import { periodsIn, periodsPerYear } from '../../calc/growth';
import { attempt, NoAnswer } from '../../calc/limits';
import { loanPayment } from '../../calc/loan';
import { yearsOfPayments } from '../../calc/loan-course';
import { amortise } from '../../calc/repayment';
import { termOfStages } from '../../calc/stages';
import { hasTerm } from '../../problem/givens/term';
import { loanOf, paymentIn } from '../../problem/kinds/repayment/course';
import { conventionsOf } from '../../problem/solution/conventions';
import type { Plan } from '../../problem/solution/plan';
import { hasDeposits, isRepaid, type Unknown } from '../../problem/steps/setting';
import { formatInMonths, formatMoney, periodName } from '../../text/format';
import { formatMonth, monthOfPayment } from '../../text/months';

// What the calculator says after a solution's conclusion.

/** When the last payment or deposit is made, where the first has a date. */
function lastMonthOf({ problem: { givens }, calculated: { stages } }: Plan, years: Decimal): string | undefined {
  return givens.start && formatMonth(monthOfPayment(givens.start, years, periodsPerYear(stages[0])));
}

function overpayingRemark(plan: Plan): string[] {
  const { stages, withoutOverpaying: before } = plan.calculated;
  if (!before) return [];
  const years = yearsOfPayments(stages);
  const sooner = yearsOfPayments(before.stages).minus(years);
  const month = lastMonthOf(plan, years);
  const paying =
    plan.problem.givens.extra?.gt(0) && stages.length === 1
      ? `With the extra, you pay ${formatMoney(paymentIn(stages[0]))}. `
      : '';
  const ends = toCents(sooner).gt(0) ? `The loan ends ${formatInMonths(sooner)} sooner` : 'The loan ends on time';
  return [`${paying}${ends}${month ? `, in ${month}` : ''}.`];
}

function endRemark(plan: Plan): string[] {
  const { stages, withoutOverpaying } = plan.calculated;
  if (withoutOverpaying || stages[0].isEndless) return [];
  const month = lastMonthOf(plan, isRepaid(plan.problem) ? yearsOfPayments(stages) : termOfStages(stages));
  return month ? [`The last ${plan.problem.kind.words.payment} is in ${month}.`] : [];
}

/** The textbook's figure leads. This says once what a lender's statement would show, and why. */
function ledgerRemark(plan: Plan): string[] {
  const { problem, calculated } = plan;
  const [loan] = calculated.stages;
  if (!problem.kind.compounds || loan.isEndless || problem.unknown === 'apr') return [];
  const rounds = `A bank’s ledger rounds each ${periodName(periodsPerYear(loan))}’s interest to the cent`;
  if (LOOKS_PART_WAY.includes(problem.unknown)) {
    const kept = conventionsOf(plan).find(({ isLedger }) => isLedger)?.value;
    return kept && !kept.eq(toCents(calculated.answer)) ? [`${rounds}, so it shows ${formatMoney(kept)}.`] : [];
  }
  if (loan.ledger) return [];
  const ledger = attempt(() => amortise(loan, toCents(paymentIn(loan))));
  if (ledger instanceof NoAnswer || ledger.interest.eq(toCents(calculated.interest))) return [];
  return [
    `${rounds} and makes the last ${problem.kind.words.payment} ${formatMoney(ledger.lastPayment)}, so its interest comes to ${formatMoney(ledger.interest)}.`,
  ];
}

/** Unknowns that are about one moment of a loan, so that its total interest is beside the point. */
export const LOOKS_PART_WAY: Unknown[] = ['balance', 'last', 'interest-part', 'principal-part'];

/** Given the payment, the term and the rate, a reader should hear if they do not belong together. */
function mismatchRemark({ problem }: Plan): string[] {
  const { givens, kind } = problem;
  if (!kind.compounds || !givens.payment || !givens.principal || !(givens.rate ?? givens.apy) || !hasTerm(givens))
    return [];
  const level = attempt(() => loanPayment(loanOf(problem)));
  if (level instanceof NoAnswer || level.minus(givens.payment).abs().lt(1)) return [];
  return [`Check that payment: at this rate and term it would be ${formatMoney(level)}.`];
}

function partDepositRemark({ problem, calculated }: Plan): string[] {
  const isUneven = calculated.stages.some(
    (stage) => stage.deposit?.isZero() === false && !periodsIn(stage).isInteger(),
  );
  return hasDeposits(problem) && isUneven && hasTerm(problem.givens)
    ? ['A period that is cut short counts as part of a deposit, as it does in a spreadsheet.']
    : [];
}

export function remarksOn(plan: Plan): string[] {
  const remarks = isRepaid(plan.problem)
    ? [mismatchRemark, overpayingRemark, endRemark, ledgerRemark]
    : [partDepositRemark, endRemark];
  return remarks.flatMap((remark) => remark(plan));
}
