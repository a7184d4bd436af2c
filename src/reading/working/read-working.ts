import { claimsIn, type ReadLine } from './grammar';
import { fraction } from './latex';
import type { Token } from './token';
import { tokenise } from './tokenise';

const FRACTION_BAR = /^\s*[-_—–─]{3,}\s*$/;

export function linesIn(working: string): string[] {
  return working.trimEnd().split(/\r\n|[\n\r\u2028\u2029]/);
}

const MOST_KEPT = 200;
/** The same text gives the same objects, which is what lets a followed line be remembered. */
const kept = new Map<string, ReadLine>();

/** A row of a table, such as "2  1100  110  1210", is a list of figures after its number. */
function withCellsParted(text: string): string {
  const cells = text.split(/\s*[|\t]\s*|\s{2,}/).filter((cell) => cell.trim() !== '');
  if (cells.length < 3 || !cells.every((cell) => /^\s*\p{Sc}?\d[\d,.]*\s*$/u.test(cell))) return text;
  return cells.join('; ').replace(/^\s*(\d\d?);/, '$1)');
}

function readLine(text: string, divisor?: string): ReadLine {
  const key = `${text}\n${divisor ?? ''}`;
  if (kept.size > MOST_KEPT) kept.clear();
  const read =
    kept.get(key) ??
    claimsIn(divisor === undefined ? tokenise(withCellsParted(text)) : stacked(tokenise(text), tokenise(divisor)));
  kept.set(key, read);
  return read;
}

function stacked(top: Token[], bottom: Token[]): Token[] {
  const start = top.map(({ type }) => type).lastIndexOf('equals') + 1;
  return [...top.slice(0, start), ...fraction(top.slice(start), bottom)];
}

/** Each line as it is read. A fraction stacked over dashes is read on its first line, and its other two are blank. */
export function readWorking(lines: string[]): ReadLine[] {
  const isBar = (at: number): boolean =>
    FRACTION_BAR.test(lines[at] ?? '') && /^[^=]*\w[^=]*$/.test(lines[at + 1] ?? '') && at > 0;
  return lines.map((line, at) =>
    isBar(at) || isBar(at - 1) ? readLine('') : readLine(line, isBar(at + 1) ? lines[at + 2] : undefined),
  );
}
