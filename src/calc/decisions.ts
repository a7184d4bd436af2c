import { fromCents } from './cents';
import { Decimal, toCents, ZERO } from './decimal';
import { futureValue, type Account, type Terms } from './growth';
import { loanPayment, type Loan } from './loan';
import { ledgerOf } from './repayment';

// Choices that a person makes month by month.

/** One way of using the same money each month. */
export interface Plan {
  /** The month in which the loan is cleared. */
  cleared: number;
  /** The savings, from the month in which they start. */
  savings: Account;
  /** Savings less debt, after so many months. */
  worthAt: (month: number) => Decimal;
}

/** The spare money goes into the loan or into savings. Once the loan is cleared early, its payment is saved too. */
export function overpayOrSave(
  loan: Loan,
  spare: Decimal,
  savingsRate: Pick<Terms, 'rate' | 'n'>,
): Record<'overpay' | 'save', Plan> {
  const payment = toCents(loanPayment(loan));
  const months = loan.years.times(12).round().toNumber();

  function plan(extra: Decimal): Plan {
    const ledger = ledgerOf(loan, payment, extra);
    const [isOverpaid, outlay] = [extra.gt(0), payment.plus(spare)];
    const from = isOverpaid ? ledger.length : 0;
    // What the last payment leaves of that month's money opens the savings.
    const leftOver = isOverpaid ? Decimal.max(0, outlay.minus(fromCents(ledger.at(-1)?.payment ?? 0n))) : ZERO;
    const savedBy = (month: number): Account => ({
      ...savingsRate,
      per: 12,
      principal: leftOver,
      deposit: isOverpaid ? outlay : spare,
      years: new Decimal(month - from).div(12),
    });
    const owedAt = (month: number): Decimal =>
      month === 0 ? loan.principal : fromCents(ledger[month - 1]?.balance ?? 0n);
    return {
      cleared: ledger.length,
      savings: savedBy(months),
      worthAt: (month) => (month < from ? ZERO : toCents(futureValue(savedBy(month)))).minus(owedAt(month)),
    };
  }
  return { overpay: plan(spare), save: plan(ZERO) };
}

export interface FeeTaken {
  month: number;
  /** The balance with no fee, and with it. */
  without: Decimal;
  kept: Decimal;
  /** The fees themselves. The rest of the gap is what they would have earned. */
  fees: Decimal;
}

/** A twelfth of the yearly fee is taken each month, from the balance that the month opened with. From month 0. */
export function feeMonthByMonth({ principal, deposit = ZERO, rate, years }: Account, fee: Decimal): FeeTaken[] {
  const [growth, share] = [rate.div(12).plus(1), fee.div(12)];
  const months: FeeTaken[] = [];
  let now: FeeTaken = { month: 0, without: principal, kept: principal, fees: ZERO };
  for (const last = years.times(12).round().toNumber(); now.month < last;) {
    months.push(now);
    const taken = now.kept.times(share);
    now = {
      month: now.month + 1,
      without: now.without.times(growth).plus(deposit),
      kept: now.kept.times(growth).minus(taken).plus(deposit),
      fees: now.fees.plus(taken),
    };
  }
  return [...months, now];
}
