import { isRight, type ClassResults } from '../assignment/class-results';

/** Quoted, and with a leading apostrophe where a spreadsheet would otherwise run it as a formula. */
function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return `"${inert.replaceAll('"', '""')}"`;
}

/** A row for each hand-in: totals, then 1 or 0 for each problem, then the answers as typed. */
export function gradebookCsv({ assignment: { count }, rows }: ClassResults): string {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const header = [
    'Name',
    'Hand-in',
    'Counts',
    'Score',
    'Out of',
    'Right first time',
    'Hints',
    ...numbers.map((number) => `Problem ${number}`),
    ...numbers.map((number) => `Answer ${number}`),
  ];
  const lines = rows.map(({ name, turn, counts, score, firstTries, hints, problems }) => [
    ...[textCell(name), turn, Number(counts), score, count, firstTries, hints],
    ...problems.map((problem) => Number(isRight(problem))),
    ...problems.map(({ last }) => textCell(last.text)),
  ]);
  // Without the byte order mark, Excel garbles names that are not plain English.
  return `\ufeff${[header, ...lines].map((line) => `${line.join(',')}\r\n`).join('')}`;
}
