import { studentKey } from './names';

/** The names in a pasted list: one to a line, or all on one line with commas between. */
export function namesInList(list: string): string[] {
  const lines = list.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  const entries = lines.length === 1 && list.split(/[,;]/).length > 2 ? list.split(/[,;]/) : lines;
  const names = entries.map((entry) => {
    const cells = entry.replace(/^\s*\d+[.)]\s+|"/g, '').split(/[\t;]/);
    // Beside a name, a spreadsheet's numbers and email addresses are not part of it.
    const worded = cells.filter((cell) => /\p{L}/u.test(cell) && !cell.includes('@'));
    return (worded.length > 0 ? worded : cells).join(' ').trim();
  });
  return [...new Set(names.filter(Boolean))];
}

/** A register may put the surname first, and a student may leave off an accent. */
function wordsKey(name: string): string {
  const plain = studentKey(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f'.]/g, '');
  return plain
    .split(/[\s,-]+/)
    .sort()
    .join(' ');
}

/** Gives the name on the list that a student's name stands for, if there is just one. */
export function listMatcher(list: string[]): (name: string) => string | undefined {
  const entries = list.map((listed) => ({ listed, exact: studentKey(listed), loose: wordsKey(listed) }));
  return (name) => {
    const [exact, loose] = [studentKey(name), wordsKey(name)];
    const alike = entries.filter((entry) => entry.loose === loose);
    return (alike.length === 1 ? alike[0] : alike.find((entry) => entry.exact === exact))?.listed;
  };
}
