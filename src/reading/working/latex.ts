import { closingOf, type Token } from './token';

const WRAPPERS = /^\\(text|textbf|mathrm|mathbf|boxed|operatorname|mbox)$/;

const symbol = (text: '(' | ')' | '/' | '^' | '1'): Token => {
  const types = { '(': 'open', ')': 'close', '/': 'sign', '^': 'sign', '1': 'number' } as const;
  return { type: types[text], text, written: text };
};

const grouped = (tokens: Token[]): Token[] => (tokens.length === 1 ? tokens : [symbol('('), ...tokens, symbol(')')]);

export const fraction = (top: Token[], bottom: Token[]): Token[] => [...grouped(top), symbol('/'), ...grouped(bottom)];

/** Spells LaTeX's fractions, roots and groups with ordinary signs and brackets. Any other command stays a `mark`. */
export function withoutLatex(tokens: Token[]): Token[] {
  const plain: Token[] = [];
  let at = 0;
  const isNext = (bracket: string): boolean => tokens[at]?.written.trim() === bracket;
  function argument(): Token[] {
    if (tokens[at]?.type !== 'open') return tokens.slice(at, ++at);
    const end = closingOf(tokens, at);
    const inside = tokens.slice(at + 1, end);
    at = end + 1;
    return withoutLatex(inside);
  }

  while (at < tokens.length) {
    if (isNext('{') && plain.at(-1)?.text === '^') {
      plain.push(...grouped(argument()));
      continue;
    }
    const token = tokens[at++] as Token;
    if (/^\\[dt]?frac$/.test(token.text)) plain.push(...grouped(fraction(argument(), argument())));
    else if (WRAPPERS.test(token.text)) plain.push(...argument());
    else if (token.text !== '\\sqrt') plain.push(token);
    else if (!isNext('[')) plain.push({ type: 'function', text: 'sqrt', written: '√' }, ...grouped(argument()));
    else {
      const exponent = grouped(fraction([symbol('1')], argument()));
      plain.push(...grouped([...grouped(argument()), symbol('^'), ...exponent]));
    }
  }
  return plain;
}
