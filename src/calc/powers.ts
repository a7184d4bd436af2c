import { Decimal } from './decimal';

// Logarithms and fractional powers take hundreds of times as long as anything else, and working a problem through
// with one slip after another asks for the same ones again and again.

const MOST_KEPT = 2000;
const kept = new Map<string, Decimal>();

const kindOf = (value: Decimal): typeof Decimal => value.constructor as typeof Decimal;

function recalled(operation: string, operand: Decimal, work: () => Decimal): Decimal {
  const key = `${kindOf(operand).precision} ${operand} ${operation}`;
  const result = kept.get(key) ?? work();
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(key, result);
  return result;
}

/** A power is found from a logarithm, and needs these few more digits of it. */
const SPARE_DIGITS = 8;
const Wider = Decimal.clone();

/** A value may work to 60 digits or to 20. This works to a few more than `like` does. */
function widened(value: Decimal, like: Decimal): Decimal {
  Wider.set({ precision: kindOf(like).precision + SPARE_DIGITS });
  return new Wider(value);
}

const narrowed = (value: Decimal, like: Decimal): Decimal => new (kindOf(like))(value).toSignificantDigits();

function wideLogarithm(value: Decimal): Decimal {
  return recalled('ln', value, () => widened(value, value).ln());
}

export function logarithm(value: Decimal): Decimal {
  return narrowed(wideLogarithm(value), value);
}

/** One base is raised to many powers, so they share its logarithm. */
export function raise(base: Decimal, exponent: Decimal): Decimal {
  if (exponent.isInteger() || base.lte(0)) return base.pow(exponent);
  return recalled(`^ ${exponent}`, base, () =>
    narrowed(widened(wideLogarithm(base), base).times(exponent).exp(), base),
  );
}
