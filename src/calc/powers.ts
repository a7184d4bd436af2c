import type { Decimal } from './decimal';

// Logarithms and fractional powers take hundreds of times as long as anything else, and working a problem through
// with one slip after another asks for the same ones again and again.

const MOST_KEPT = 2000;
const kept = new Map<string, Decimal>();

function recalled(operation: string, operand: Decimal, work: () => Decimal): Decimal {
  const { precision } = operand.constructor as typeof Decimal;
  const key = `${precision} ${operand} ${operation}`;
  const result = kept.get(key) ?? work();
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(key, result);
  return result;
}

export function logarithm(value: Decimal): Decimal {
  return recalled('ln', value, () => value.ln());
}

export function raise(base: Decimal, exponent: Decimal): Decimal {
  return exponent.isInteger() ? base.pow(exponent) : recalled(`^ ${exponent}`, base, () => base.pow(exponent));
}
