import { countCents, fromCents, interestInCents } from './cents';
import { Decimal, toCents, ZERO } from './decimal';
import { futureValue, growth, periodsIn, periodsPerYear, type Account } from './growth';

/** The formula never rounds along the way; a bank's ledger rounds each period's interest to the cent. */
export type Bookkeeping = 'formula' | 'ledger';

export interface ScheduleRow {
  /** The year or period, counted from 1. */
  number: number;
  /** The row's length, which is short in the last row of an uneven term. */
  periods: Decimal;
  opening: Decimal;
  deposits: Decimal;
  interest: Decimal;
  closing: Decimal;
}

type Advance = (opening: Decimal) => Decimal;

function advanceByFormula(account: Account, periods: Decimal): Advance {
  const factors = growth({ ...account, years: periods.div(periodsPerYear(account.n)) });
  return (principal) => futureValue({ ...account, principal }, factors);
}

function advanceByLedger(account: Account, periods: Decimal): Advance {
  const interestOn = interestInCents(account.rate, account.n);
  const deposit = countCents(account.deposit ?? ZERO);
  const earningDeposit = account.timing === 'start' ? deposit : 0n;
  const wholePeriods = periods.floor().toNumber();
  const finishPartPeriod = advanceByFormula(account, periods.minus(wholePeriods));
  return (opening) => {
    let balance = countCents(opening);
    for (let period = 0; period < wholePeriods; period++) balance += deposit + interestOn(balance + earningDeposit);
    return periods.isInteger() ? fromCents(balance) : toCents(finishPartPeriod(fromCents(balance)));
  };
}

function rowsOf(account: Account, bookkeeping: Bookkeeping, periodsPerRow: number): ScheduleRow[] {
  const advanceBy = bookkeeping === 'ledger' ? advanceByLedger : advanceByFormula;
  const fullRow = new Decimal(periodsPerRow);
  const advanceFullRow = advanceBy(account, fullRow);
  const rows: ScheduleRow[] = [];
  let opening = account.principal;
  for (let left = periodsIn(account.years, account.n); left.gt(0); left = left.minus(fullRow)) {
    const isFull = left.gte(fullRow);
    const periods = isFull ? fullRow : left;
    const closing = (isFull ? advanceFullRow : advanceBy(account, left))(opening);
    const deposits = toCents(periods.times(account.deposit ?? ZERO));
    // From the rounded balances, so that each row adds up as shown.
    const interest = toCents(closing).minus(toCents(opening)).minus(deposits);
    rows.push({ number: rows.length + 1, periods, opening, deposits, interest, closing });
    opening = closing;
  }
  return rows;
}

export function scheduleByYear(account: Account, bookkeeping: Bookkeeping): ScheduleRow[] {
  return rowsOf(account, bookkeeping, periodsPerYear(account.n));
}

export function scheduleByPeriod(account: Account, bookkeeping: Bookkeeping): ScheduleRow[] {
  return rowsOf(account, bookkeeping, 1);
}

/** Opens one row of `scheduleByYear` without working through the years before it. */
export function periodsOfYear(account: Account, bookkeeping: Bookkeeping, year: ScheduleRow): ScheduleRow[] {
  const years = year.periods.div(periodsPerYear(account.n));
  return scheduleByPeriod({ ...account, principal: year.opening, years }, bookkeeping);
}

export function ledgerBalance(account: Account): Decimal {
  return advanceByLedger(account, periodsIn(account.years, account.n))(account.principal);
}
