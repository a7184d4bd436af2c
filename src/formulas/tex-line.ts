import { namesIn, withoutBrackets, type Expression } from '../notation/expression';

export type NameWriter = (name: string) => string;

/** A line with more figures than this may not fit a phone, so it can break at its operators too. */
const MOST_FIGURES_UNBROKEN = 3;

const LONGEST_WRITTEN_OUT = 30;

const FENCES = { floor: ['\\lfloor ', '\\rfloor '], abs: ['\\lvert ', '\\rvert '] } as const;

function fenced(tex: string, [open, close]: readonly [string, string] = ['(', ')']): string {
  return tex.includes('\\frac') ? `\\left${open}${tex}\\right${close}` : `${open}${tex}${close}`;
}

function isFraction(expression: Expression): boolean {
  return expression.type === 'binary' && expression.operator === '/';
}

/** With the places that were typed, and never as a million zeros. */
function numberTex({ value, places }: Expression & { type: 'number' }): string {
  if (Math.abs(value.e) <= LONGEST_WRITTEN_OUT)
    return value.toFixed(Math.min(places ?? value.dp(), LONGEST_WRITTEN_OUT));
  const [mantissa, exponent] = value.toExponential().split('e');
  return `(${mantissa} \\times 10^{${Number(exponent)}})`;
}

const sign = (operator: string): string => operator.replace('*', '\\times');

export function toTex(expression: Expression, writeName: NameWriter, inExponent = false): string {
  const write = (part: Expression): string => toTex(part, writeName, inExponent);
  switch (expression.type) {
    case 'number':
      return numberTex(expression);
    case 'formula':
      return `\\mathrm{${expression.name}}${fenced(expression.parts.map(write).join(',\\ '))}`;
    case 'name':
      return expression.name === 'e' ? 'e' : writeName(expression.name);
    case 'negative':
      return `-${write(expression.inner)}`;
    case 'percent':
      return `${write(expression.inner)}\\%`;
    case 'call': {
      const { name, inner } = expression;
      if (name === 'floor' || name === 'abs') return fenced(write(inner), FENCES[name]);
      return `\\${name}{${inner.type === 'binary' && name !== 'sqrt' ? fenced(write(inner)) : write(inner)}}`;
    }
    case 'brackets':
      // A fraction bar groups by itself.
      return isFraction(expression.inner) && !inExponent ? write(expression.inner) : fenced(write(expression.inner));
    case 'binary': {
      const { operator, left, right, implied } = expression;
      if (operator === '^') {
        const base = left.type === 'brackets' ? fenced(write(left.inner)) : write(left);
        return `${base}^{${toTex(withoutBrackets(right), writeName, true)}}`;
      }
      if (operator === '/' && !inExponent)
        return `\\frac{${write(withoutBrackets(left))}}{${write(withoutBrackets(right))}}`;
      return `${write(left)} ${implied ? '' : sign(operator)} ${write(right)}`;
    }
  }
}

/** A line's TeX, cut where it may break. */
export function toPieces(expression: Expression, writeName: NameWriter): string[] {
  const isLong = namesIn(expression).length > MOST_FIGURES_UNBROKEN;
  if (!isLong || expression.type !== 'binary' || expression.implied || '/^'.includes(expression.operator))
    return [toTex(expression, writeName)];
  const [first, ...rest] = toPieces(expression.right, writeName);
  return [...toPieces(expression.left, writeName), `${sign(expression.operator)} ${first}`, ...rest];
}
