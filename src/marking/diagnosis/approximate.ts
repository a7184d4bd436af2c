import { Decimal } from '../../calc/decimal';
import type { Expression, FunctionName, Operator } from '../../text/expression';

// Floats only shortlist. Whatever they pick out is then confirmed in decimals.

const FUNCTIONS: Record<FunctionName, (value: number) => number> = {
  ln: Math.log,
  log: Math.log10,
  exp: Math.exp,
  sqrt: Math.sqrt,
  floor: Math.floor,
  abs: Math.abs,
};

const OPERATIONS: Record<Operator, (left: number, right: number) => number> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '^': (left, right) => left ** right,
};

const floats = new WeakMap<Decimal, number>();

export function floatOf(value: Decimal): number {
  const float = floats.get(value) ?? value.toNumber();
  floats.set(value, float);
  return float;
}

/** NaN if it has no value, or holds a spreadsheet's function. */
export function approximate(expression: Expression, letters: Readonly<Record<string, number>> = {}): number {
  switch (expression.type) {
    case 'number':
      return floatOf(expression.value);
    case 'name':
      return expression.name === 'e' ? Math.E : (letters[expression.name] ?? NaN);
    case 'formula':
      return NaN;
    case 'brackets':
      return approximate(expression.inner, letters);
    case 'negative':
      return -approximate(expression.inner, letters);
    case 'percent':
      return approximate(expression.inner, letters) / 100;
    case 'call':
      return FUNCTIONS[expression.name](approximate(expression.inner, letters));
    case 'binary':
      return OPERATIONS[expression.operator](
        approximate(expression.left, letters),
        approximate(expression.right, letters),
      );
  }
}

/** How far apart two values are, as a share of the larger. Infinity if either has no value. */
export function gapBetween(one: number, other: number): number {
  const gap = one === other ? 0 : Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
  return Number.isNaN(gap) ? Infinity : gap;
}
