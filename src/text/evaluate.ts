import { ONE, type Decimal } from '../calc/decimal';
import { logarithm, raise } from '../calc/powers';
import { notANumber, type Expression, type Operator } from './expression';
import { formatNumber } from './format';
import { evaluateFormula } from './spreadsheet-functions';
import { Unreadable } from './typed-text';

/** Named numbers that an expression may use. */
export type Values = Readonly<Partial<Record<string, Decimal>>>;

/** Far beyond any result within the site's limits, and small enough that no power takes long. */
const LARGEST_POWER_OF_TEN = 1e6;
/** A logarithm that should be whole may fall short in its last digits. */
const WHOLE_WITHIN_DIGITS = 28;
const TOO_LARGE = 'That number is too large or too small to work with.';

/** Evaluates in decimal. Throws Unreadable where a calculator would show an error. */
export function evaluate(expression: Expression, values: Values = {}): Decimal {
  const value = valueOf(expression, values);
  if (!value.isFinite()) throw new Unreadable('That calculation has no value. Check its roots and logarithms.');
  if (Math.abs(value.e) > LARGEST_POWER_OF_TEN) throw new Unreadable(TOO_LARGE);
  return value;
}

function valueOf(expression: Expression, values: Values): Decimal {
  switch (expression.type) {
    case 'number':
      return expression.value;
    case 'name': {
      const value = Object.hasOwn(values, expression.name) ? values[expression.name] : undefined;
      if (value) return value;
      if (expression.name === 'e') return ONE.exp();
      throw notANumber(expression.name);
    }
    case 'brackets':
      return evaluate(expression.inner, values);
    case 'negative':
      return evaluate(expression.inner, values).neg();
    case 'percent':
      return evaluate(expression.inner, values).div(100);
    case 'call': {
      const inner = evaluate(expression.inner, values);
      if (expression.name === 'floor') return inner.toSignificantDigits(WHOLE_WITHIN_DIGITS).floor();
      if (expression.name === 'ln') return logarithm(inner);
      return expression.name === 'exp' ? exponential(inner) : inner[expression.name]();
    }
    case 'formula':
      return evaluateFormula(
        expression.name,
        expression.parts.map((part) => evaluate(part, values)),
      );
    case 'binary': {
      const { operator, left, right } = expression;
      if (operator === '^' && left.type === 'name' && left.name === 'e') return exponential(evaluate(right, values));
      return combine(operator, evaluate(left, values), evaluate(right, values));
    }
  }
}

function exponential(exponent: Decimal): Decimal {
  if (exponent.abs().gt(LARGEST_POWER_OF_TEN)) throw new Unreadable(TOO_LARGE);
  return exponent.exp();
}

function combine(operator: Operator, left: Decimal, right: Decimal): Decimal {
  if (operator === '/' && right.isZero()) throw new Unreadable('That divides by zero.');
  if (operator === '^' && right.abs().gt(1e9)) throw new Unreadable(TOO_LARGE);
  if (operator === '^') return raise(left, right);
  const method = ({ '+': 'plus', '-': 'minus', '*': 'times', '/': 'div' } as const)[operator];
  return left[method](right);
}

const SIGNS: Record<Operator, string> = { '+': ' + ', '-': ' − ', '*': ' × ', '/': ' ÷ ', '^': '^' };

/** Writes an expression back out, with brackets added wherever the order of work could surprise. */
export function spellOut(expression: Expression, figureFor: (name: string) => string = (name) => name): string {
  const write = (part: Expression): string => spellOut(part, figureFor);
  switch (expression.type) {
    case 'number':
      return formatNumber(expression.value);
    case 'name':
      return expression.name === 'e' ? 'e' : figureFor(expression.name);
    case 'brackets':
      return `(${write(expression.inner)})`;
    case 'negative':
      return `−${write(expression.inner)}`;
    case 'percent':
      return `${write(expression.inner)}%`;
    case 'call':
      return `${expression.name}(${write(expression.inner)})`;
    case 'formula':
      return `${expression.name}(${expression.parts.map(write).join('; ')})`;
    case 'binary': {
      const { operator, left, right } = expression;
      const surprises = (operator === '*' || operator === '/') && endsInBareExponent(left);
      return (surprises ? `(${write(left)})` : write(left)) + SIGNS[operator] + write(right);
    }
  }
}

/** In `2^12*3` the 3 looks like part of the exponent, and is not. */
function endsInBareExponent(expression: Expression): boolean {
  if (expression.type !== 'binary') return false;
  return expression.operator === '^' ? expression.right.type !== 'brackets' : endsInBareExponent(expression.right);
}
