import { parseTokens, type Expression } from '../../text/expression';
import { tryReading, Unreadable } from '../../text/typed-text';
import { PREVIOUS } from './lexicon';
import type { Token } from './token';

/** A stretch of mathematics: what stands between two equals signs. */
export interface Side {
  tokens: Token[];
  /** As a calculator would take it. `regroupings` has the other readings. */
  expression: Expression;
  /** For a lone figure with a unit of time, how many of that unit make a year. */
  perYear?: number;
  /** A bracket or an operand had to be supplied, so it is never grounds for calling a line false. */
  isGuessed: boolean;
}

export const isSilent = ({ type }: Token): boolean => type === 'unit' || type === 'aside';

export function isMathematics(token: Token, isInsideBrackets: boolean): boolean {
  return !['equals', 'pause', 'word', 'mark'].includes(token.type) || (token.text === ';' && isInsideBrackets);
}

/** Opens or closes as many brackets as are lacking. */
function balanced(texts: string[]): string[] {
  let [depth, unopened] = [0, 0];
  for (const text of texts) {
    if (text === '(') depth++;
    else if (text === ')' && depth === 0) unopened++;
    else if (text === ')') depth--;
  }
  return [...Array<string>(unopened).fill('('), ...texts, ...Array<string>(depth).fill(')')];
}

/** Undefined if the tokens make no calculation. `isCutShort` says that a symbol beside them was not understood. */
export function sideFrom(tokens: Token[], isCutShort = false): Side | undefined {
  const spoken = tokens.filter((token) => !isSilent(token));
  // The parser takes a bare x for "times".
  const texts = spoken.map(({ type, text }) => (type === 'name' && /^x$/i.test(text) ? `${text}_` : text));
  const carriesOn =
    /^[*/^+]$/.test(texts[0] ?? '') || /^ ?[a-z]/i.test(texts[0] === '-' ? (spoken[0]?.written ?? '') : '');
  const whole = balanced(carriesOn ? [PREVIOUS, ...texts] : texts);
  const expression = tryReading(() => parseTokens(whole));
  if (expression instanceof Unreadable) return undefined;
  const perYear = spoken.length === 1 ? tokens.find(({ type }) => type === 'unit')?.perYear : undefined;
  return { tokens, expression, perYear, isGuessed: isCutShort || whole.length > texts.length };
}
