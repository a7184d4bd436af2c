import { Decimal, toCents } from './decimal';
import { periodicRateOf, periodsPerYear, type Terms } from './growth';

/** In a ledger, its sums are counts of cents. */
export interface Instalment<Sum = Decimal> {
  payment: Sum;
  interest: Sum;
  /** Still owed after the payment. */
  balance: Sum;
}

export type Ledger = Instalment<bigint>[];

/** Ledgers count whole cents in BigInt: exact, and quick enough for a century of daily entries. */
export function countCents(money: Decimal): bigint {
  return BigInt(toCents(money).times(100).toFixed());
}

export function fromCents(cents: bigint): Decimal {
  return new Decimal(`${cents}e-2`);
}

/** One period's interest on a balance in cents, rounded half up (away from zero) to a cent. */
export function interestInCents(terms: Omit<Terms, 'years'>): (balance: bigint) => bigint {
  const { rate, n } = terms;
  // Dividing by n last keeps an exact half cent exact.
  const [multiplier, divisor] = n === periodsPerYear(terms) ? [rate, n] : [periodicRateOf(terms), 1];
  const numerator = BigInt(multiplier.abs().toFixed().replace('.', ''));
  const denominator = 10n ** BigInt(multiplier.decimalPlaces()) * BigInt(divisor);
  const half = denominator / 2n;
  const sign = rate.isNeg() ? -1n : 1n;
  return (balance) => sign * ((balance * numerator + half) / denominator);
}
