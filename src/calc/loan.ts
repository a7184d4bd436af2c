import { Decimal, toCents, ZERO } from './decimal';
import { growth, type Account } from './growth';
import { NoAnswer } from './limits';
import { searchRate } from './rate-search';

export type Loan = Omit<Account, 'deposit'>;

/** A run of equal payments, one at the end of each period. */
export interface PaymentRun {
  payment: Decimal;
  count: Decimal;
}

/** The level payment that clears a loan, before rounding. */
export function loanPayment(loan: Loan): Decimal {
  const { growthFactor, depositFactor, periods } = growth(loan);
  if (periods.isZero() || !periods.isInteger()) {
    throw new NoAnswer('A loan needs a whole number of payments, and at least one.');
  }
  return loan.principal.times(growthFactor).div(depositFactor);
}

/** The nominal annual rate at which the payments repay the amount financed (US Regulation Z, Appendix J). */
export function aprOfPayments(financed: Decimal, runs: PaymentRun[], n: number): Decimal {
  const worthToday = (rate: Decimal): Decimal =>
    runs.reduceRight((later, { payment, count }) => {
      const { growthFactor, depositFactor } = growth({ rate, n, years: count.div(n) });
      return later.plus(payment.times(depositFactor)).div(growthFactor);
    }, ZERO);
  return searchRate((rate) => worthToday(rate).neg(), financed.neg());
}

/** The APR of a monthly loan whose fee is kept back from the money lent. */
export function aprWithFee(loan: Loan, fee: Decimal): Decimal {
  if (fee.gte(loan.principal)) throw new NoAnswer('The fee takes the whole loan, so nothing is lent.');
  const payments = { payment: toCents(loanPayment(loan)), count: growth(loan).periods };
  return aprOfPayments(loan.principal.minus(fee), [payments], 12);
}

/** The APR of a loan repaid all at once in under a year, which scales by 365/days and does not compound. */
export function singlePaymentApr(principal: Decimal, repaid: Decimal, days: Decimal): Decimal {
  return repaid.div(principal).minus(1).times(new Decimal(365).div(days));
}
