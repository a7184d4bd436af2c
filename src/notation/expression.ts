import type { Decimal } from '../calc/decimal';
import { NUMERAL, readNumeral } from './numeral';
import { Unreadable } from './typed-text';

export type Operator = '+' | '-' | '*' | '/' | '^';
export type FunctionName = 'ln' | 'log' | 'exp' | 'sqrt' | 'floor' | 'abs';

export type Expression =
  | { type: 'number'; value: Decimal }
  | { type: 'name'; name: string }
  | { type: 'negative' | 'percent' | 'brackets'; inner: Expression }
  | { type: 'call'; name: FunctionName; inner: Expression }
  | { type: 'binary'; operator: Operator; left: Expression; right: Expression; implied?: boolean };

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
  }),
);
const FUNCTION_NAME = /^(ln|log|exp|sqrt|floor|abs)$/i;

/**
 * Parses by a calculator's rules: ^ binds tightest and to the right, and a product may leave out its
 * sign, as in 5000(1.005)^60. Takes normalised text. Throws Unreadable.
 */
export function parseExpression(text: string): Expression {
  const tokens = (text.match(TOKEN) ?? []).map((token) => SYNONYMS.get(token) ?? token);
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
      const next = tokens[position] ?? '';
      const implied = !operator && (/^[(a-z]/i.test(next) || (tokens[position - 1] === ')' && /\d/.test(next)));
      if (!operator && !implied) return left;
      left = { type: 'binary', operator: operator ?? '*', left, right: signed(), implied };
    }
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
        throw position < tokens.length
          ? unexpected(tokens[position])
          : new Unreadable('A bracket is opened but never closed.');
      return { type: 'brackets', inner };
    }
    if (/^[.,]?\d/.test(token)) return { type: 'number', value: readNumeral(token).value };
    if (FUNCTION_NAME.test(token))
      return { type: 'call', name: token.toLowerCase() as FunctionName, inner: withoutBrackets(atom()) };
    if (/^[a-z]/i.test(token)) return { type: 'name', name: token };
    throw unexpected(token);
  }

  const expression = sum();
  if (position < tokens.length) throw unexpected(tokens[position]);
  return expression;
}

function unexpected(token: string | undefined): Unreadable {
  return new Unreadable(`“${token}” is out of place. Type a number, or a calculation with + − × ÷ ^ and brackets.`);
}

export function withoutBrackets(expression: Expression): Expression {
  return expression.type === 'brackets' ? expression.inner : expression;
}

export function namesIn(expression: Expression): string[] {
  if (expression.type === 'number') return [];
  if (expression.type === 'name') return expression.name === 'e' ? [] : [expression.name];
  return expression.type === 'binary'
    ? [...namesIn(expression.left), ...namesIn(expression.right)]
    : namesIn(expression.inner);
}
