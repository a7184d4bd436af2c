import { Decimal, ONE, settle, toCents, ZERO } from './decimal';
import { raise } from './powers';

/** Compounding periods a year. */
export type Frequency = number | 'continuous';
export type Timing = 'end' | 'start';

export interface Periodicity {
  n: Frequency;
  /** Deposits or payments a year, where that differs from `n`. A period is then the time between two of them. */
  per?: number;
}

export interface Terms extends Periodicity {
  /** The nominal annual rate, as a fraction: 0.04 for 4%. Negative for depreciation. */
  rate: Decimal;
  years: Decimal;
  /** Paid in every period. Negative for a loan's payments or a fund's withdrawals. */
  deposit?: Decimal;
  timing?: Timing;
  /** When a single sum earns simple interest, if ever. */
  simple?: 'throughout' | 'in a part period';
}

export interface Account extends Terms {
  principal: Decimal;
}

export interface Growth {
  periodicRate: Decimal;
  periodFactor: Decimal;
  periods: Decimal;
  /** What 1 grows to over the term. */
  growthFactor: Decimal;
  /** What a deposit of 1 each period grows to over the term. */
  depositFactor: Decimal;
}

/** Continuous compounding has no periods of its own, so its deposits and schedules go by the month. */
export function periodsPerYear({ n, per }: Periodicity): number {
  return per ?? (n === 'continuous' ? 12 : n);
}

export function periodicRateOf(terms: Omit<Terms, 'years'>): Decimal {
  const { rate, n } = terms;
  const per = periodsPerYear(terms);
  if (n === 'continuous') return rate.div(per).exp().minus(1);
  return per === n ? rate.div(n) : raise(rate.div(n).plus(1), new Decimal(n).div(per)).minus(1);
}

/** Settled, so that a term of 1/12 of a year is exactly one month. */
export function periodsIn(terms: Periodicity & { years: Decimal }): Decimal {
  return settle(terms.years.times(periodsPerYear(terms)));
}

/** Interest is credited at the end of a period, so a goal is met in the first whole one. */
export function wholePeriodsToReach(periods: Decimal): Decimal {
  // Logarithms lose a few more digits than `settle` allows for.
  return periods.toSignificantDigits(28).ceil();
}

function growthFactorOf({ rate, years, simple }: Terms, periodicRate: Decimal, periods: Decimal): Decimal {
  if (simple === 'throughout') return rate.times(years).plus(1);
  const compounded = simple ? periods.floor() : periods;
  return raise(periodicRate.plus(1), compounded).times(periodicRate.times(periods.minus(compounded)).plus(1));
}

export function growth(terms: Terms): Growth {
  const periodicRate = periodicRateOf(terms);
  const periodFactor = periodicRate.plus(1);
  const periods = periodsIn(terms);
  const growthFactor = growthFactorOf(terms, periodicRate, periods);
  const endFactor = periodicRate.isZero() ? periods : growthFactor.minus(1).div(periodicRate);
  const depositFactor = endFactor.times(terms.timing === 'start' ? periodFactor : ONE);
  return { periodicRate, periodFactor, periods, growthFactor, depositFactor };
}

/** Pass `factors` when the growth of these terms is already known. */
export function futureValue(account: Account, factors: Growth = growth(account)): Decimal {
  const grownDeposits = factors.depositFactor.times(account.deposit ?? ZERO);
  return account.principal.times(factors.growthFactor).plus(grownDeposits);
}

/** Negative when the deposits alone would pass the amount. */
export function presentValue(amount: Decimal, terms: Terms, factors: Growth = growth(terms)): Decimal {
  return amount.minus(factors.depositFactor.times(terms.deposit ?? ZERO)).div(factors.growthFactor);
}

export function deposited(terms: Terms): Decimal {
  return periodsIn(terms).times(terms.deposit ?? ZERO);
}

/** The principal and every deposit. */
export function paidIn(account: Account): Decimal {
  return account.principal.plus(deposited(account));
}

/** Taken from the amount as shown, so that the figures on a page add up. */
export function interestEarned(account: Account, amount: Decimal = futureValue(account)): Decimal {
  return toCents(amount).minus(paidIn(account));
}

/** The interest if only the money paid in ever earned any. */
export function simpleInterest(account: Account): Decimal {
  const { principal, rate, years, deposit = ZERO, timing } = account;
  const periods = periodsIn(account);
  const depositPeriods = periods.times(periods.plus(timing === 'start' ? 1 : -1)).div(2);
  return principal
    .times(years)
    .plus(deposit.times(depositPeriods).div(periodsPerYear(account)))
    .times(rate);
}
