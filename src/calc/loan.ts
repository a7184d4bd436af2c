import { Decimal, ONE, settle, toCents, ZERO } from './decimal';
import { futureValue, growth, periodicRateOf, periodsIn, periodsPerYear, type Account, type Terms } from './growth';
import { NoAnswer } from './limits';
import { searchRate } from './rate-search';
import { rateForGrowth } from './rates';
import { solveYears } from './solve';

// A fund that is paid out follows the same arithmetic as a loan: level payments take a balance to zero.

export type Loan = Omit<Account, 'deposit'>;

/** A run of equal payments, one at the end of each period. */
export interface PaymentRun {
  payment: Decimal;
  count: Decimal;
}

export class NeverFalls extends NoAnswer {
  override message = 'That payment never covers more than the interest, so the balance never falls.';
}

export function requireWholePayments(terms: Omit<Terms, 'rate'>): void {
  const periods = periodsIn(terms);
  if (periods.isZero() || !periods.isInteger())
    throw new NoAnswer('The term must hold a whole number of payments, and at least one.');
}

/** The level payment that clears a loan, before rounding. */
export function loanPayment(loan: Loan): Decimal {
  requireWholePayments(loan);
  const { growthFactor, depositFactor } = growth(loan);
  return loan.principal.times(growthFactor).div(depositFactor);
}

/** Whether rounding the payment to the cent would make interest out of none, or turn a little into less than none. */
export function isInterestLostInRounding(loan: Loan): boolean {
  const interest = toCents(loanPayment(loan)).times(periodsIn(loan)).minus(loan.principal);
  return loan.rate.isZero() ? !interest.isZero() : loan.rate.gt(0) && interest.lt(0);
}

/** What level payments are worth at the start. */
export function loanAfforded(payment: Decimal, terms: Terms): Decimal {
  requireWholePayments(terms);
  const { growthFactor, depositFactor } = growth(terms);
  return payment.times(depositFactor).div(growthFactor);
}

export function loanRate(payment: Decimal, loan: Omit<Loan, 'rate'>): Decimal {
  requireWholePayments(loan);
  if (payment.isZero() || loan.principal.isZero())
    throw new NoAnswer('To find a rate, the starting sum and the payment must both be above zero.');
  if (loan.timing === 'start' && (payment.gte(loan.principal) || periodsIn(loan).eq(1)))
    throw new NoAnswer('The first payment is made at once, and no rate makes the rest come out even.');
  return searchRate((rate) => loanAfforded(payment, { ...loan, rate }).neg(), loan.principal.neg());
}

/** Part of a period stands for a smaller last payment. */
export function loanYears(payment: Decimal, loan: Omit<Loan, 'years'>): Decimal {
  if (loan.principal.isZero()) throw new NoAnswer('The balance starts at zero, so it takes no time at all.');
  if (payment.isZero()) throw new NoAnswer('With no payment, the balance never reaches zero.');
  const charged = loan.timing === 'start' ? loan.principal.minus(payment) : loan.principal;
  if (payment.lte(settle(charged.times(periodicRateOf(loan))))) throw new NeverFalls();
  return solveYears(ZERO, { ...loan, deposit: payment.neg() });
}

/** Less than this share of a payment is only the rounding of the others, and goes on the last of them. */
const NEGLIGIBLE_SHARE = 0.005;

export function paymentsNeeded(periods: Decimal): Decimal {
  return Decimal.max(1, periods.minus(NEGLIGIBLE_SHARE).ceil());
}

/** What is left after `paid` payments, by the formula. Negative if they more than clear the loan. */
export function balanceAfter(paid: Decimal, payment: Decimal, loan: Omit<Loan, 'years'>): Decimal {
  const factors = growth({ ...loan, years: paid.div(periodsPerYear(loan)) });
  const balance = futureValue({ ...loan, years: ZERO, deposit: payment.neg() }, factors);
  // The difference of two large sums, which at the last payment are equal but for their guard digits.
  return balance.abs().lt(loan.principal.times(factors.growthFactor).times('1e-45')) ? ZERO : balance;
}

/** The payment that follows `paid` others, split into the interest that it settles and the debt that it repays. */
export function splitOfPayment(
  paid: Decimal,
  payment: Decimal,
  loan: Omit<Loan, 'years'>,
): Record<'owed' | 'interest' | 'principal', Decimal> {
  const [balance, rate] = [balanceAfter(paid, payment, loan), periodicRateOf(loan)];
  // Paid at the start of its period, it settles the interest of the period before, which the balance already holds.
  if (loan.timing === 'start') {
    const interest = paid.isZero() ? ZERO : balance.times(rate).div(rate.plus(1));
    return { owed: balance, interest, principal: payment.minus(interest) };
  }
  const interest = balance.times(rate);
  return { owed: balance.plus(interest), interest, principal: payment.minus(interest) };
}

/** The share of a fund that can be drawn each period without ever touching it. */
export function perpetualShare(terms: Omit<Terms, 'years'>): Decimal {
  const rate = periodicRateOf(terms);
  if (rate.lte(0)) throw new NoAnswer('A fund lasts for ever only if it earns, so the rate must be above zero.');
  return terms.timing === 'start' ? rate.div(rate.plus(1)) : rate;
}

/** The annual rate at which a fund pays for ever. */
export function perpetualRate(payment: Decimal, fund: Omit<Loan, 'rate' | 'years'>): Decimal {
  const earning = fund.timing === 'start' ? fund.principal.minus(payment) : fund.principal;
  if (earning.lte(0) || payment.isZero())
    throw new NoAnswer('To last for ever, a fund must be larger than one withdrawal, and that must be above zero.');
  return rateForGrowth(payment.div(earning).plus(1), fund.n, ONE.div(periodsPerYear(fund)));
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

/** The APR of a loan whose fee is kept back from the money lent. */
export function aprWithFee(loan: Loan, fee: Decimal): Decimal {
  if (fee.gte(loan.principal)) throw new NoAnswer('The fee takes the whole loan, so nothing is lent.');
  const payments = { payment: toCents(loanPayment(loan)), count: periodsIn(loan) };
  return aprOfPayments(loan.principal.minus(fee), [payments], periodsPerYear(loan));
}

/** The APR of a loan repaid all at once in under a year, which scales by 365/days and does not compound. */
export function singlePaymentApr(principal: Decimal, repaid: Decimal, days: Decimal): Decimal {
  return repaid.div(principal).minus(ONE).times(new Decimal(365).div(days));
}
