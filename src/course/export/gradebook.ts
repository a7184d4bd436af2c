import { isRight, type ClassResults, type StudentRow } from '../assignment/class-results';

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;
/** A spreadsheet would drop the zeros of 00123, round a long number and make a date of 3/4. */
const ALTERED_NUMBER = /^(?![1-9]\d{0,10}$)\d[\d\s.,:/e+-]*$/i;

/** Quoted, and with a leading apostrophe where a spreadsheet would not otherwise keep it as text. */
function textCell(text: string, isAtRisk = FORMULA.test(text)): string {
  return `"${isAtRisk ? "'" : ''}${text.replaceAll('"', '""')}"`;
}

const nameCell = (name: string): string => textCell(name, FORMULA.test(name) || ALTERED_NUMBER.test(name));
const shownIn = ({ problems }: StudentRow): number[] =>
  problems.flatMap(({ isShown }, place) => (isShown ? place + 1 : []));

/** A row for each hand-in: totals, then 1 or 0 for each problem, then the answers as typed. A missing student's is blank. */
export function gradebookCsv({ assignment: { count }, students, rows, sharedNames }: ClassResults): string {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  const isAnyShown = rows.some((row) => shownIn(row).length > 0);
  const inDoubt = sharedNames.flatMap(({ name, isSplit }) => (isSplit ? [] : name));
  const header = [
    ...['Name', 'Hand-in', 'Counts', 'Score', 'Out of', 'Right first time', 'Hints'],
    ...numbers.map((number) => `Problem ${number}`),
    ...numbers.map((number) => `Answer ${number}`),
    ...(isAnyShown ? ['Answers shown'] : []),
    ...(inDoubt.length > 0 ? ['May be two people'] : []),
  ];
  const lineOf = (name: string, row: StudentRow): (string | number)[] => [
    ...[nameCell(name), row.turn, Number(row.counts), row.score, count, row.firstTries, row.hints],
    ...row.problems.map((problem) => Number(isRight(problem))),
    ...row.problems.map(({ last }) => textCell(last.text)),
    ...(isAnyShown
      ? [
          textCell(
            shownIn(row)
              .map((number) => `Problem ${number} shown`)
              .join('; '),
          ),
        ]
      : []),
    ...(inDoubt.length > 0 ? [Number(inDoubt.some((shared) => [shared, `${shared} (1)`].includes(name)))] : []),
  ];
  const lines = students.flatMap(({ name, rows: own }) =>
    own.length > 0
      ? own.map((row) => lineOf(name, row))
      : [header.map((_, column) => (column === 0 ? nameCell(name) : ''))],
  );
  // Without the byte order mark, Excel garbles names that are not plain English.
  return `\ufeff${[header, ...lines].map((line) => `${line.join(',')}\r\n`).join('')}`;
}
