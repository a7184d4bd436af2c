/**
 * A `pause` ends a claim, as a comma or "so" does. A `unit` follows a figure, and an `aside` is a bracket with words
 * in it: a calculation carries on past both. A `mark` is a symbol that is not understood.
 */
export type TokenType =
  | 'number'
  | 'name'
  | 'function'
  | 'sign'
  | 'open'
  | 'close'
  | 'percent'
  | 'equals'
  | 'pause'
  | 'unit'
  | 'aside'
  | 'word'
  | 'mark';

export interface Token {
  type: TokenType;
  /** What it means, such as `*` for "times". */
  text: string;
  /** As the learner wrote it, with any space before it. */
  written: string;
  /** A number that had a currency sign. */
  isMoney?: boolean;
  /** For a unit of time, how many make a year. */
  perYear?: number;
}

export const asWritten = (tokens: Token[]): string => tokens.map(({ written }) => written).join('');

export const isSpaced = (token: Token | undefined): boolean => token?.written.startsWith(' ') === true;

export const endsOperand = (token: Token | undefined): boolean =>
  ['number', 'name', 'close', 'percent', 'unit'].includes(token?.type ?? '');

export const startsOperand = (token: Token | undefined): boolean =>
  ['number', 'name', 'open', 'function'].includes(token?.type ?? '');

/** The place of the bracket that closes the one at `start`, or the length if none does. */
export function closingOf(tokens: Token[], start: number): number {
  let depth = 0;
  for (let at = start; at < tokens.length; at++) {
    if (tokens[at]?.type === 'open') depth++;
    if (tokens[at]?.type === 'close' && --depth === 0) return at;
  }
  return tokens.length;
}
