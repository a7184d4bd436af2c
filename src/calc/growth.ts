import { ONE, settle, toCents, ZERO, type Decimal } from './decimal';

/** Compounding periods a year. */
export type Frequency = number | 'continuous';
export type Timing = 'end' | 'start';

export interface Terms {
  /** The nominal annual rate, as a fraction: 0.04 for 4%. */
  rate: Decimal;
  n: Frequency;
  years: Decimal;
  /** Paid in every period. */
  deposit?: Decimal;
  timing?: Timing;
}

export interface Account extends Terms {
  principal: Decimal;
}

export type Growth = {
  periodicRate: Decimal;
  periodFactor: Decimal;
  periods: Decimal;
  /** What 1 grows to over the term. */
  growthFactor: Decimal;
  /** What a deposit of 1 each period grows to over the term. */
  depositFactor: Decimal;
};

/** Continuous compounding has no periods of its own, so its deposits and schedules go by the month. */
export function periodsPerYear(n: Frequency): number {
  return n === 'continuous' ? 12 : n;
}

export function periodicRateOf(rate: Decimal, n: Frequency): Decimal {
  return n === 'continuous' ? rate.div(12).exp().minus(1) : rate.div(n);
}

/** Settled, so that a term of 1/12 of a year is exactly one month. */
export function periodsIn(years: Decimal, n: Frequency): Decimal {
  return settle(years.times(periodsPerYear(n)));
}

/** Interest is credited at the end of a period, so a goal is met in the first whole one. */
export function wholePeriodsToReach(periods: Decimal): Decimal {
  // Logarithms lose a few more digits than `settle` allows for.
  return periods.toSignificantDigits(28).ceil();
}

export function growth({ rate, n, years, timing }: Terms): Growth {
  const periodicRate = periodicRateOf(rate, n);
  const periodFactor = periodicRate.plus(1);
  const periods = periodsIn(years, n);
  const growthFactor = periodFactor.pow(periods);
  const endFactor = periodicRate.isZero() ? periods : growthFactor.minus(1).div(periodicRate);
  const depositFactor = endFactor.times(timing === 'start' ? periodFactor : ONE);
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

/** The principal and every deposit. */
export function paidIn({ principal, deposit = ZERO, years, n }: Account): Decimal {
  return principal.plus(deposit.times(periodsIn(years, n)));
}

/** Taken from the amount as shown, so that the figures on a page add up. */
export function interestEarned(account: Account, amount: Decimal = futureValue(account)): Decimal {
  return toCents(amount).minus(paidIn(account));
}

/** The interest if only the money paid in ever earned any. */
export function simpleInterest({ principal, rate, n, years, deposit = ZERO, timing }: Account): Decimal {
  const periods = periodsIn(years, n);
  const depositPeriods = periods.times(periods.plus(timing === 'start' ? 1 : -1)).div(2);
  return principal
    .times(years)
    .plus(deposit.times(depositPeriods).div(periodsPerYear(n)))
    .times(rate);
}

/** What an amount due in `years` would buy today, when prices rise by `inflation` a year. */
export function realValue(amount: Decimal, inflation: Decimal, years: Decimal): Decimal {
  return presentValue(amount, { rate: inflation, n: 1, years });
}
