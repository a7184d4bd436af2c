import { ZERO, type Decimal } from '../calc/decimal';
import { NUMERAL, readNumeral } from './numeral';
import { isSpreadsheetFunction, separateArguments, type SpreadsheetFunction } from './spreadsheet-functions';
import { Unreadable } from './typed-text';

export type Operator = '+' | '-' | '*' | '/' | '^';
export type FunctionName = 'ln' | 'log' | 'exp' | 'sqrt' | 'floor' | 'abs';

export type Expression = (
  | { type: 'number'; value: Decimal; /** As typed. */ places?: number }
  | { type: 'formula'; name: SpreadsheetFunction; parts: Expression[] }
  | { type: 'name'; name: string }
  | { type: 'negative' | 'percent' | 'brackets'; inner: Expression }
  | { type: 'call'; name: FunctionName; inner: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression; implied?: boolean }
) & {
  /** It is drawn picked out from the rest. */
  isLit?: boolean;
};

const TOKEN = new RegExp(`${NUMERAL.source}|x(?![a-z])|[a-z]+(?:[23](?![\\d.]))?|\\*\\*|\\S`, 'gi');
const SYNONYMS = new Map(
  Object.entries({
    '**': '^',
    '×': '*',
    '·': '*',
    '⋅': '*',
    x: '*',
    X: '*',
    '÷': '/',
    '[': '(',
    ']': ')',
    '{': '(',
    '}': ')',
    '√': 'sqrt',
    INT: 'floor',
    int: 'floor',
    TRUE: '1',
    true: '1',
    FALSE: '0',
    false: '0',
  }),
);
const FUNCTION_NAME = /^(ln|log|exp|sqrt|floor|abs)$/i;

/**
 * Parses by a calculator's rules: ^ binds tightest and to the right, and a product may leave out its
 * sign, as in 5000(1.005)^60. Takes normalised text. Throws Unreadable.
 */
export function parseExpression(text: string): Expression {
  return parseTokens(separateArguments(text).match(TOKEN) ?? []);
}

export function parseTokens(written: string[]): Expression {
  const tokens = written.map((token) => SYNONYMS.get(token) ?? token);
  let position = 0;

  const take = <Token extends string>(...wanted: Token[]): Token | undefined => {
    const token = wanted.find((candidate) => candidate === tokens[position]);
    if (token) position++;
    return token;
  };

  function sum(): Expression {
    let left = product();
    for (let operator; (operator = take('+', '-'));) left = { type: 'binary', operator, left, right: product() };
    return left;
  }

  function product(): Expression {
    let left = signed();
    for (;;) {
      const operator = take('*', '/');
      if (!operator && !isUnsignedProduct()) return left;
      left = { type: 'binary', operator: operator ?? '*', left, right: signed(), implied: !operator };
    }
  }

  function isUnsignedProduct(): boolean {
    const [before = '', next = ''] = [tokens[position - 1], tokens[position]];
    return /^[(a-z]/i.test(next) || (/^[.,]?\d/.test(next) && before === ')');
  }

  function figuresOf(name: string): Expression[] {
    const parts: Expression[] = [];
    // A spreadsheet takes an empty argument for zero.
    do parts.push(/^[;)]/.test(tokens[position] ?? '') ? { type: 'number', value: ZERO } : sum());
    while (take(';'));
    if (!take(')')) throw new Unreadable(`Close the bracket after ${name}’s last figure.`);
    return parts;
  }

  /** A spreadsheet's POWER(x, n) and LOG(x, base), as the arithmetic that they stand for. */
  function spelledOut(name: 'POWER' | 'LOG'): Expression {
    const [first, second, extra] = figuresOf(name);
    if (first && !second && name === 'LOG') return { type: 'call', name: 'log', inner: first };
    if (!first || !second || extra) throw new Unreadable(`${name} takes 2 figures. Leave the commas out of thousands.`);
    const wrap = (inner: Expression): Expression =>
      name === 'LOG'
        ? { type: 'call', name: 'ln', inner }
        : partsOf(inner).length > 0
          ? { type: 'brackets', inner }
          : inner;
    return {
      type: 'brackets',
      inner: { type: 'binary', operator: name === 'LOG' ? '/' : '^', left: wrap(first), right: wrap(second) },
    };
  }

  function signed(): Expression {
    const sign = take('-', '+');
    if (sign) return sign === '-' ? { type: 'negative', inner: signed() } : signed();
    const operand = atom();
    const left: Expression = take('%') ? { type: 'percent', inner: operand } : operand;
    return take('^') ? { type: 'binary', operator: '^', left, right: signed() } : left;
  }

  function atom(): Expression {
    const token = tokens[position++];
    if (token === undefined) throw new Unreadable('The calculation stops short. Finish it with a number.');
    if (token === '(') {
      const inner = sum();
      if (!take(')'))
        throw position < tokens.length ? leftOver() : new Unreadable('A bracket is opened but never closed.');
      return { type: 'brackets', inner };
    }
    if (/^[.,]?\d/.test(token)) {
      const { value, places } = readNumeral(token);
      return { type: 'number', value, places };
    }
    const capitals = token.toUpperCase();
    if (tokens.includes(';')) {
      if (isSpreadsheetFunction(capitals) && take('('))
        return { type: 'formula', name: capitals, parts: figuresOf(capitals) };
      if ((capitals === 'POWER' || capitals === 'LOG') && take('(')) return spelledOut(capitals);
    }
    if (FUNCTION_NAME.test(token))
      return { type: 'call', name: token.toLowerCase() as FunctionName, inner: withoutBrackets(atom()) };
    if (/^[a-z]/i.test(token)) return { type: 'name', name: token };
    throw unexpected(token);
  }

  /** In "I got 250" the fault is the word's, not the figure's. */
  function leftOver(): Unreadable {
    const [before = '', stray = ''] = [tokens[position - 1], tokens[position]];
    return /^[a-z]{2}/i.test(before) && /^[.,]?\d/.test(stray) ? notANumber(before) : unexpected(stray);
  }

  const expression = sum();
  if (position < tokens.length) throw leftOver();
  return expression;
}

export function notANumber(word: string): Unreadable {
  return new Unreadable(`“${word}” is not a number. Type digits, or a calculation.`);
}

function unexpected(token: string | undefined): Unreadable {
  return new Unreadable(`“${token}” is out of place. Type a number, or a calculation with + − × ÷ ^ and brackets.`);
}

export function withoutBrackets(expression: Expression): Expression {
  return expression.type === 'brackets' ? expression.inner : expression;
}

export function partsOf(expression: Expression): Expression[] {
  if (expression.type === 'number' || expression.type === 'name') return [];
  if (expression.type === 'formula') return expression.parts;
  return expression.type === 'binary' ? [expression.left, expression.right] : [expression.inner];
}

type Division = { type: 'binary'; operator: '/'; left: Expression; right: Expression };

export const isDivision = (part: Expression): part is Division => part.type === 'binary' && part.operator === '/';

export const isPower = (part: Expression): part is Expression & { type: 'binary' } =>
  part.type === 'binary' && part.operator === '^';

/** Whether it calls a spreadsheet's function. */
export const hasFormula = (expression: Expression): boolean =>
  everyPart(expression).some(({ type }) => type === 'formula');

/** The expression and everything in it, outermost first. */
export function everyPart(expression: Expression): Expression[] {
  return [expression, ...partsOf(expression).flatMap(everyPart)];
}

/** The expression with some parts replaced. A replacement is not looked into. */
export function replaceParts(
  expression: Expression,
  replacementFor: (part: Expression) => Expression | undefined,
): Expression {
  const replacement = replacementFor(expression);
  if (replacement) return replacement;
  const within = (part: Expression): Expression => replaceParts(part, replacementFor);
  if (expression.type === 'number' || expression.type === 'name') return expression;
  if (expression.type === 'formula') return { ...expression, parts: expression.parts.map(within) };
  if (expression.type === 'binary')
    return { ...expression, left: within(expression.left), right: within(expression.right) };
  return { ...expression, inner: within(expression.inner) };
}

export function namesIn(expression: Expression): string[] {
  if (expression.type === 'name') return expression.name === 'e' ? [] : [expression.name];
  return partsOf(expression).flatMap(namesIn);
}
