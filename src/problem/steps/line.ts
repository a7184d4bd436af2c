import { Decimal } from '../../calc/decimal';
import { namesIn, type Expression, type FunctionName, type Operator } from '../../text/expression';
import type { Name } from './names';

// Lines are built as trees, so that a misspelt name fails the type check and one line can go inside another.

declare const isLine: unique symbol;

/** A calculation as a person would key it, whose names are all known ones. */
export type Line = Expression & { [isLine]: true };
export type Operand = Line | Name | number;

const BINDING: Record<Operator, number> = { '+': 1, '-': 1, '*': 2, '/': 2, '^': 3 };

export function lone(operand: Operand): Line {
  if (typeof operand === 'number') return { type: 'number', value: new Decimal(operand) } as Line;
  return typeof operand === 'string' ? ({ type: 'name', name: operand } as Line) : operand;
}

export function bracketed(operand: Operand): Line {
  const inner = lone(operand);
  return inner.type === 'binary' || inner.type === 'negative'
    ? ({ type: 'brackets', inner: inner as Expression } as Line)
    : inner;
}

/** Brackets an operand that binds less tightly than `binding`. */
function bound(operand: Operand, binding: number): Expression {
  const line = lone(operand);
  return line.type === 'binary' && BINDING[line.operator] >= binding ? line : bracketed(line);
}

function binary(operator: Operator, left: Operand, right: Operand, implied = false): Line {
  const binding = BINDING[operator];
  const sides = { left: bound(left, operator === '^' ? binding + 1 : binding), right: bound(right, binding + 1) };
  return { type: 'binary', operator, ...sides, implied } as Line;
}

const chain =
  (operator: Operator) =>
  (first: Operand, ...rest: Operand[]): Line =>
    rest.reduce<Line>((left, right) => binary(operator, left, right), lone(first));

const call =
  (name: FunctionName) =>
  (inner: Operand): Line =>
    ({ type: 'call', name, inner: lone(inner) as Expression }) as Line;

export const plus = chain('+');
export const minus = chain('-');
export const times = chain('*');
export const over = chain('/');
export const power = chain('^');
export const ln = call('ln');
export const floor = call('floor');
export const gap = (first: Operand, second: Operand): Line => call('abs')(minus(first, second));
export const exp = (exponent: Operand): Line => power({ type: 'name', name: 'e' } as Line, exponent);
export const negative = (inner: Operand): Line => ({ type: 'negative', inner: bound(inner, BINDING['*']) }) as Line;
export const percent = (inner: Name | number): Line => ({ type: 'percent', inner: lone(inner) as Expression }) as Line;
/** A fraction, written as a percentage. */
export const asPercent = (fraction: Operand): Line => times(fraction, percent(100));

export function namesOf(line: Line): Name[] {
  return namesIn(line) as Name[];
}

/** The line with some names replaced by the lines that find them. */
export function substitute(line: Line, lineFor: (name: Name) => Line | undefined): Line {
  const within = (part: Expression): Line => substitute(part as Line, lineFor);
  switch (line.type) {
    case 'number':
    case 'percent':
    case 'formula':
      return line;
    case 'name': {
      const replacement = lineFor(line.name as Name);
      return replacement ? within(replacement) : line;
    }
    case 'brackets':
      return bracketed(within(line.inner));
    case 'negative':
      return negative(within(line.inner));
    case 'call':
      return call(line.name)(within(line.inner));
    case 'binary':
      return binary(line.operator, within(line.left), within(line.right), line.implied);
  }
}

/** A line that is only a figure would repeat its result, as in "n = 12 = 12". */
export function isLoneFigure(line: Expression): boolean {
  return line.type === 'percent' ? isLoneFigure(line.inner) : line.type === 'name' || line.type === 'number';
}
