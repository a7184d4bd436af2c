import { settle, toCents, ZERO, type Decimal } from '../../../calc/decimal';
import { periodsIn, type Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { isInterestLostInRounding, loanPayment } from '../../../calc/loan';
import {
  isOverpaid,
  ledgerOfCourse,
  paymentsBefore,
  paymentsIn,
  stagesOfCourse,
  withLedger,
  withoutOverpaying,
  type Course,
  type RoundPayment,
} from '../../../calc/loan-course';
import { summed } from '../../../calc/repayment';
import type { Stage, Stages } from '../../../calc/stages';
import type { Givens } from '../../givens/givens';
import { hasTerm, yearsOf } from '../../givens/term';
import { accountOf, changesOf, quotedChanges } from '../../steps/setting';
import { tryCalculating } from '../../steps/try-calculating';
import { borrowedOf } from '../down-payment';
import type { Calculated, Problem } from '../kind';

// A problem's loan or fund, followed payment by payment.

const ONE_CENT = '0.01';

export function loanOf({ kind, givens }: Problem): Account {
  return { ...accountOf(givens, kind), principal: borrowedOf(givens) };
}

export function courseOf(problem: Problem): Course {
  const { payment, extra = ZERO } = problem.givens;
  return { loan: loanOf(problem), payment, extra, changes: changesOf(problem) };
}

/** Whether its interest is counted from the unrounded payment. A payment that is given must be that one, rounded. */
export function totalsUnrounded(problem: Problem): boolean {
  const { principal, rate, apy, payment } = problem.givens;
  if (!principal || !(rate ?? apy) || !hasTerm(problem.givens)) return false;
  const loan = loanOf(problem);
  const isLevel = (): boolean => !payment || payment.minus(loanPayment(loan)).abs().lt(ONE_CENT);
  return tryCalculating(() => isLevel() && isInterestLostInRounding(loan)) === true;
}

/** The interest on one run of level payments. */
export function levelInterest(problem: Problem, loan: Account, payment: Decimal): Decimal {
  const counted = totalsUnrounded(problem) ? loanPayment(loan) : (problem.givens.payment ?? toCents(payment));
  return settle(counted.times(periodsIn(loan))).minus(loan.principal);
}

/** Whether it is more than one run of level payments. */
export function isChanged({ givens }: Problem): boolean {
  return givens.extra?.gt(0) === true || quotedChanges(givens).length > 0;
}

export const endsOnTime = (stage: Stage, givens: Givens): boolean =>
  hasTerm(givens) && settle(stage.start.plus(stage.years)).eq(settle(yearsOf(givens)));

export const unrounded: RoundPayment = (payment) => payment;

export const paymentIn = (stage: Stage): Decimal => stage.deposit?.neg() ?? ZERO;

function asKept(course: Course, round: RoundPayment): Omit<Calculated, 'answer'> {
  const [stages, ledger] = [stagesOfCourse(course, round), ledgerOfCourse(course)];
  return { stages: withLedger(stages, ledger), interest: summed(ledger).interest };
}

/** Books have no one formula for the interest on a loan that changes, so there it is the ledger's. Throws NoAnswer. */
export function historyOf(problem: Problem, round: RoundPayment): Omit<Calculated, 'answer'> {
  const course = courseOf(problem);
  if (!isChanged(problem)) {
    const stages = stagesOfCourse(course, round);
    const [loan] = stages;
    return { stages, interest: levelInterest(problem, loan, paymentIn(loan)) };
  }
  const history = asKept(course, round);
  // The payment by itself may never clear the debt, and then there is nothing to set beside it.
  return {
    ...history,
    withoutOverpaying: isOverpaid(course) ? tryCalculating(() => asKept(withoutOverpaying(course), round)) : undefined,
  };
}

/** A point in the course of a loan. */
export interface Position {
  stages: Stages;
  stage: Stage;
  /** The payments made in that stage so far. */
  paid: Decimal;
}

/** Where the loan stands once `made` payments have been made in all. */
export function positionAfter(made: Decimal, stages: Stages): Position {
  const stage = stages.filter((each) => paymentsBefore(each).lte(made)).at(-1) ?? stages[0];
  return { stages, stage, paid: made.minus(paymentsBefore(stage)) };
}

export function requirePayment(number: Decimal, stages: Stages, noun: string): void {
  const count = paymentsIn(stages);
  if (number.gt(count)) throw new NoAnswer(`There are only ${count.toFixed()} ${noun}s in all.`);
}
