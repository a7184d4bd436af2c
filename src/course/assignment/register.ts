import { dsvFormat } from 'd3-dsv';

// The names in a class list, as a register exports it or a teacher types it.

type Row = string[];

const WHOLE_NAME =
  /^((student|pupil|learner|full|display|sortable|candidate|child)('?s)? ?)*(names?)?$|^(nom complet|eleve|alumno|schuler)$/;
const FIRST_NAME = /\b((first|given|fore|christian|preferred) ?names?|prenom|vorname|nombre)\b|^(first|given)$/;
const LAST_NAME = /\b((last|family|sur) ?names?|nachname|apellidos?)\b|^(last|family|nom)$/;
const PREFERRED_NAME = /preferred (fore|first|name)|known as|nickname/i;
/** Columns that hold somebody else's name. */
const OTHER_PERSON = /parent|guardian|contact|teacher|tutor|mother|father/;
/** A word such as Child or Last is also a surname, so it heads a column only alone or beside one of these. */
const SURE_HEADING = /name|\b(id|e ?mail|class|classe|klasse|group|form|section|nr|number|grade|year)\b/;
/** Titles and totals. */
const NO_STUDENT = /^(class|register|roster|total|count|exported|printed|generated|points possible)\b|^sep=|^#|^```/i;
const BULLET = /^\s*(?:[-*+–—] +|[•◦▪●·‣☐]\s*|\(?\d+[.)]\s+)/;
const MOST_TITLE_ROWS = 10;

const isFilled = (cell: string): boolean => cell.trim() !== '';
const isWorded = (cell: string): boolean => /\p{L}/u.test(cell) && !cell.includes('@');
const looksLikeName = (cell = ''): boolean => isWorded(cell) && !/\p{N}/u.test(cell) && !/^\s*[a-z]\s*$/i.test(cell);
const hasSpace = (cell = ''): boolean => /\S\s+\S/.test(cell);
const isMost = <Item>(items: Item[], test: (item: Item) => boolean): boolean =>
  items.filter(test).length * 2 > items.length;

function rowsIn(list: string): { rows: Row[]; separator: string } {
  const lines = list
    .replace(/^\ufeff/, '')
    .split(/[\r\n]+/)
    .map((line) => line.replace(BULLET, '').replace(/ *[<(][^<>()\s]+@[^<>()\s]+[>)]/g, ''))
    .filter(isFilled);
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, ''));
  const linesWith = (mark: string): number => unquoted.filter((line) => line.includes(mark)).length;
  // A name may have a comma in it, so any other separator is believed first.
  const separator = ['\t', ';', '|'].find((mark) => linesWith(mark) * 3 >= Math.max(1, linesWith(','))) ?? ',';
  // Line by line, so that a stray quote mark cannot swallow the names after it.
  const rows = lines.flatMap((line) => dsvFormat(separator).parseRows(line)).filter((row) => row.some(isFilled));
  return { rows, separator };
}

/** The columns that a row of headings says hold the name. None, if it is no such row. */
function headedColumns(row: Row): number[] {
  const headings = row.map((cell) =>
    cell
      .normalize('NFD')
      .toLowerCase()
      .replace(/[\u0300-\u036f:*]/g, '')
      .replace(/[\s_-]+/g, ' ')
      .replace('’', "'")
      .trim(),
  );
  const [whole = -1, first = -1, last = -1] = [WHOLE_NAME, FIRST_NAME, LAST_NAME].map((words) =>
    headings.findIndex((heading) => heading !== '' && words.test(heading) && !OTHER_PERSON.test(heading)),
  );
  if (first >= 0 && last >= 0) return [...new Set([first, last])];
  if (row.filter(isFilled).length > 1 && !headings.some((heading) => SURE_HEADING.test(heading))) return [];
  // Beside a surname, "Name" is the first name, and beside a first name it is the surname.
  const columns = last >= 0 ? [whole, last] : [first, whole];
  return columns.filter((column) => column >= 0);
}

/** A column that says the same few things over and over is a class or a house, if the name is whole without it. */
function withoutGroups(rows: Row[]): Row[] {
  const columns = (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] ?? ''));
  const worded = columns.filter((cells) => isMost(cells, looksLikeName));
  const isGroup = (cells: string[]): boolean => new Set(cells).size * 2 <= cells.length;
  const others = worded.filter((cells) => !isGroup(cells));
  if (others.length < 2 && !others.some((cells) => isMost(cells, hasSpace))) return rows;
  return rows.map((row) => row.filter((_, column) => !columns[column] || !isGroup(columns[column])));
}

/** With no headings, a name is the first worded cell, and the next too where first and last names have a column each. */
function namesByLook(rows: Row[], separator: string): string[] {
  const pairs = withoutGroups(rows).map((row) => {
    const at = row.findIndex(looksLikeName);
    if (at < 0) return [row.find(isWorded) ?? row.find(isFilled) ?? ''];
    return [row[at] ?? '', ...row.slice(at + 1, at + 3).filter(looksLikeName)].slice(0, 2);
  });
  const doubles = pairs.filter((pair) => pair.length === 2);
  const isNameInTwo = !isMost(doubles, ([first]) => hasSpace(first));
  return pairs.map(([first = '', second]) => {
    if (second === undefined) return first;
    if (separator === ',' && second.startsWith(' ')) return `${first},${second}`;
    return isNameInTwo ? `${first} ${second}` : first;
  });
}

/** A student hands in under the name that they go by, so that is kept too: Robert (Bob) Smith. */
function nameUnder(headings: Row, row: Row): string {
  const [first = '', ...rest] = headedColumns(headings).map((column) => row[column]?.trim() ?? '');
  const preferred = row[headings.findIndex((heading) => PREFERRED_NAME.test(heading))]?.trim() ?? '';
  return [first, first.includes(preferred) ? '' : `(${preferred})`, ...rest].join(' ');
}

/** Above rows that each have an id or an address, a lone cell is a title. */
function withoutTitles(rows: Row[]): Row[] {
  const isRecord = (row: Row): boolean => row.some(looksLikeName) && row.some((cell) => /[\d@]/.test(cell));
  const start = rows.findIndex((row) => row.filter(isFilled).length > 1);
  return rows.length - start > 2 && rows.slice(start).every(isRecord) ? rows.slice(start) : rows;
}

/** In the list's order. A name comes twice only if its rows differ, as two students' ids do. */
export function namesInList(list: string): string[] {
  const { rows: all, separator } = rowsIn(list);
  const headingsAt = all.slice(0, MOST_TITLE_ROWS).findIndex((row) => headedColumns(row).length > 0);
  const headings = all[headingsAt];
  const body = all.slice(headingsAt + 1).filter((row) => !NO_STUDENT.test(row.find(isFilled)?.trim() ?? ''));
  const rows = [...new Map(body.map((row) => [row.join(), row])).values()].filter(
    (row) => row.join() !== headings?.join(),
  );
  const [only = []] = rows;
  const isOneLineOfNames = rows.length === 1 && only.length > 1 && only.filter(isFilled).every(isWorded);

  let names = namesByLook(withoutTitles(rows), separator);
  // A lone heading over "Last, First" has not been cut at its comma as the rows have.
  if (headings && headings.length > 1) names = rows.map((row) => nameUnder(headings, row));
  else if (isOneLineOfNames && (only.length > 2 || only.every(hasSpace))) names = only;
  return names.map((name) => name.replace(/["\s]+/g, ' ').trim()).filter(Boolean);
}
