import type { Ledger } from './cents';
import { Decimal, settle, toCents, ZERO } from './decimal';
import { futureValue, periodsIn, periodsPerYear } from './growth';
import { NoAnswer } from './limits';
import { loanPayment, loanYears, paymentsNeeded, requireWholePayments, type Loan } from './loan';
import { ledgerOf } from './repayment';
import { lastOf, termOfStages, type Change, type Stage, type Stages } from './stages';

/** A loan as it is really repaid, which may be early, or at a rate that changes. */
export interface Course {
  /** Its term is zero where none is given. */
  loan: Loan;
  /** Worked out from the term, if not given. */
  payment?: Decimal;
  /** Added to every payment. */
  extra: Decimal;
  /** In order of time. A lump sum leaves the payment as it is. A new rate sets it afresh, to end on time. */
  changes: Change[];
}

export type RoundPayment = (payment: Decimal) => Decimal;

function requireUsableChanges({ loan, changes }: Course): void {
  for (const { after, rate, add } of changes) {
    if (loan.timing === 'start')
      throw new NoAnswer('A change part-way is worked only for payments made at the end of each period.');
    if (!periodsIn({ ...loan, years: after }).isInteger())
      throw new NoAnswer('A change to a loan comes just after a payment. Give its time as a whole number of periods.');
    if (add?.gt(0)) throw new NoAnswer('A lump sum takes the debt down, so give it a minus sign.');
    if (rate && loan.years.isZero())
      throw new NoAnswer('A new rate sets a new payment, to end on time. Give the term too.');
    if (!loan.years.isZero() && settle(after).gte(settle(loan.years)))
      throw new NoAnswer('A change comes when the term is already over. Make it earlier, or the term longer.');
  }
}

/** The last stage runs until the debt is cleared. If the term ends first, its last payment takes what is left. */
function untilCleared(stage: Stage, { loan }: Course, isOnSchedule: boolean): Stage {
  const left = loan.years.minus(stage.start);
  if (isOnSchedule) return { ...stage, years: left };
  const years = loanYears(stage.deposit?.neg() ?? ZERO, stage);
  return { ...stage, years: loan.years.isZero() ? years : Decimal.min(years, left) };
}

/** The loan by the formula, cut at each change. Changes that come after it is cleared play no part. */
export function stagesOfCourse(course: Course, round: RoundPayment): Stages {
  const { loan, payment, extra, changes } = course;
  if (loan.principal.isZero()) throw new NoAnswer('The balance starts at zero, so there is nothing to pay.');
  if (!loan.years.isZero()) requireWholePayments(loan);
  requireUsableChanges(course);
  const paying = (level: Decimal): Decimal => level.plus(extra).neg();
  const done: Stage[] = [];
  let stage: Stage = { ...loan, deposit: paying(payment ?? round(loanPayment(loan))), start: ZERO, added: ZERO };
  let isOnSchedule = !payment && extra.isZero();
  for (const { after, rate, add = ZERO } of changes) {
    const ended = { ...stage, years: after.minus(stage.start) };
    const principal = futureValue(ended).plus(add);
    if (toCents(principal).lte(0)) {
      if (add.isZero()) continue;
      throw new NoAnswer('That lump sum is at least as much as is still owed by then. Make it smaller.');
    }
    done.push(ended);
    stage = { ...stage, principal, rate: rate ?? stage.rate, years: loan.years.minus(after), start: after, added: add };
    if (rate) stage.deposit = paying(round(loanPayment(stage)));
    isOnSchedule = rate ? extra.isZero() : isOnSchedule && add.isZero();
  }
  return [...done, untilCleared(stage, course, isOnSchedule)] as unknown as Stages;
}

export function paymentsBefore(stage: Stage): Decimal {
  return periodsIn({ ...stage, years: stage.start });
}

export function paymentsIn(stages: Stages): Decimal {
  return paymentsBefore(lastOf(stages)).plus(paymentsNeeded(periodsIn(lastOf(stages))));
}

/** The years that a loan's payments take, the last one counted in full. */
export function yearsOfPayments(stages: Stages): Decimal {
  const inLedger = stages.reduce((count, { ledger }) => count + (ledger?.length ?? 0), 0);
  return new Decimal(inLedger || paymentsIn(stages)).div(periodsPerYear(stages[0]));
}

/** The same loan as its lender keeps it, in whole cents. */
export function ledgerOfCourse(course: Course): Ledger {
  const { loan, payment = loanPayment(loan), extra, changes } = course;
  const years = loan.years.isZero() ? termOfStages(stagesOfCourse(course, toCents)) : loan.years;
  return ledgerOf({ ...loan, years }, payment, extra, changes);
}

/** Gives each stage its own part of the ledger, for the schedule. */
export function withLedger(stages: Stages, ledger: Ledger): Stages {
  const from = stages.map((stage) => paymentsBefore(stage).toNumber());
  return stages.map((stage, index) => ({ ...stage, ledger: ledger.slice(from[index], from[index + 1]) })) as Stages;
}

export function isOverpaid({ extra, changes }: Course): boolean {
  return extra.gt(0) || changes.some(({ add }) => add?.lt(0));
}

/** The loan with no extra payments and no lump sums. Its changes of rate stay. */
export function withoutOverpaying(course: Course): Course {
  const changes = course.changes.flatMap(({ after, rate }) => (rate ? { after, rate } : []));
  return { ...course, extra: ZERO, changes };
}
