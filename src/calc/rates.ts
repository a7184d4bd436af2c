import { Decimal, ONE } from './decimal';
import { growth, type Frequency } from './growth';
import { logarithm } from './powers';

/** The effective annual rate (EAR or APY) of a nominal rate. Both are fractions. */
export function effectiveRate(rate: Decimal, n: Frequency): Decimal {
  return growth({ rate, n, years: ONE }).growthFactor.minus(1);
}

/** The nominal rate that multiplies a balance by `growthFactor` in `years`. */
export function rateForGrowth(growthFactor: Decimal, n: Frequency, years: Decimal): Decimal {
  const continuousRate = logarithm(growthFactor).div(years);
  return n === 'continuous' ? continuousRate : continuousRate.div(n).exp().minus(1).times(n);
}

/** The inverse of `effectiveRate`. */
export function nominalRate(effective: Decimal, n: Frequency): Decimal {
  return rateForGrowth(effective.plus(1), n, ONE);
}

/** The APY of interest actually earned, by US Regulation DD, Appendix A. */
export function apyFromInterest(principal: Decimal, interest: Decimal, days: Decimal): Decimal {
  return interest.div(principal).plus(1).pow(new Decimal(365).div(days)).minus(1);
}
