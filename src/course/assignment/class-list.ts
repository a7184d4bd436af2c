import { isRecord, type Format } from '../storage/stored';
import { studentKey } from './names';

/** One class's list, as the teacher gave it. */
export interface ClassList {
  title: string;
  text: string;
}

export interface Register {
  title: string;
  names: string[];
}

const isClassList = (value: unknown): boolean =>
  isRecord(value) && typeof value.title === 'string' && typeof value.text === 'string';

/** Version 1, of what is stored and of the saved copy, had one list's text. */
export function classListsIn(value: unknown): ClassList[] | undefined {
  if (typeof value === 'string') return [{ title: '', text: value }];
  return Array.isArray(value) && value.every(isClassList) ? value : undefined;
}

export const CLASS_LISTS_FORMAT: Format<ClassList[]> = {
  empty: [],
  parse(text) {
    const saved = JSON.parse(text) as { version: number; value: unknown };
    const value = classListsIn(saved.value);
    if (saved.version > 2) return 'newer';
    return value ? { value } : 'damaged';
  },
  write: (value) => JSON.stringify({ version: 2, value }),
};

/** A register may put the surname first, and a student may leave off an accent. */
function wordsOf(name: string): string[] {
  const plain = studentKey(name)
    .normalize('NFD')
    .replace(/[\u0300-\u036f'.()]/g, '');
  return plain
    .split(/[\s,-]+/)
    .filter(Boolean)
    .sort();
}

/** Two words in common, and any others in the shorter name are the initials of words in the longer. */
function differInTheMiddle(one: string[], other: string[]): boolean {
  const [fewer = [], more = []] = [one, other].sort((a, b) => a.length - b.length);
  const [left, leftOver] = [fewer.filter((word) => !more.includes(word)), more.filter((word) => !fewer.includes(word))];
  const hasInitial = (word: string): boolean => leftOver.some((each) => each === word[0] || each[0] === word);
  return fewer.length - left.length >= 2 && left.every(hasInitial);
}

/** Gives the name on the list that a student's name stands for, if there is just one. */
export function listMatcher(list: string[]): (name: string) => string | undefined {
  const entries = [...new Set(list)].map((listed) => ({ listed, exact: studentKey(listed), words: wordsOf(listed) }));
  return (name) => {
    const [exact, words] = [studentKey(name), wordsOf(name)];
    const alike = entries.filter((entry) => entry.words.join() === words.join());
    const near = alike.length > 0 ? alike : entries.filter((entry) => differInTheMiddle(entry.words, words));
    return (near.length === 1 ? near[0] : near.find((entry) => entry.exact === exact))?.listed;
  };
}

/** Fewer names than this in common may be namesakes in another class. */
const SURE_MATCHES = 3;

/**
 * Sorts one assignment's hand-ins into classes, by whose names they bear. Those on no list go with the largest class.
 * There is no register where no list fits.
 */
export function byClass<Named extends { name: string }>(
  handIns: Named[],
  registers: Register[],
): { register?: Register; handIns: Named[] }[] {
  const studentsIn = (some: Named[]): number => new Set(some.map(({ name }) => studentKey(name))).size;
  const matches = registers.map((register) => {
    const listedAs = listMatcher(register.names);
    return { register, listed: handIns.filter(({ name }) => listedAs(name) !== undefined) };
  });
  const classes: { register: Register; handIns: Named[] }[] = [];
  let left = handIns;
  for (const { register, listed } of matches.sort((a, b) => studentsIn(b.listed) - studentsIn(a.listed))) {
    const own = left.filter((handIn) => listed.includes(handIn));
    const enough = Math.min(SURE_MATCHES, studentsIn(left) / 2, register.names.length / 2);
    if (own.length === 0 || studentsIn(own) < enough) continue;
    classes.push({ register, handIns: own });
    left = left.filter((handIn) => !own.includes(handIn));
  }
  classes[0]?.handIns.push(...left);
  return classes.length > 0 ? classes : [{ handIns }];
}
