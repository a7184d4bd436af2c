import type { Assignment } from '../../course/assignment/assignment';
import { nameKey } from '../../course/assignment/names';
import { isWork, NO_WORK, type Work } from '../../course/assignment/work';
import { hash } from '../../course/practice/seeded-random';
import { isTexts, stored, versioned, type Stored } from '../../course/storage/stored';
import { toQuery, type Texts } from '../../text/query';

const local = (): Storage => localStorage;
const isText = (value: unknown): boolean => typeof value === 'string';

const idOf = ({ address }: Assignment): string => (hash(toQuery(address)) >>> 0).toString(36);

export const savedChoices = stored(local, 'homework', versioned<Texts>({}, isTexts));
export const savedResults = stored(
  local,
  'results',
  versioned<string[]>([], (value) => Array.isArray(value) && value.every(isText)),
);

export const savedClassList = stored(local, 'class-list', versioned('', isText));

const savedWorks = new Map<string, Stored<Work>>();

/** Each student's work is under their own name, so the next one neither sees nor erases it. */
export function savedWork(assignment: Assignment, name: string): Stored<Work> {
  const key = `work:${idOf(assignment)}:${nameKey(name)}`;
  // The same object each time, since it holds the work where storage is blocked.
  const known = savedWorks.get(key) ?? stored(local, key, versioned(NO_WORK, isWork));
  savedWorks.set(key, known);
  return known;
}

export function hasWork(assignment: Assignment, name: string): boolean {
  const { attempts, handIns } = savedWork(assignment, name).read();
  return Object.keys(attempts).length > 0 || handIns !== undefined;
}

/** Who is working in this tab. It outlasts a reload, and goes with the tab. */
export function savedStudent(assignment: Assignment): Stored<string> {
  return stored(() => sessionStorage, `student:${idOf(assignment)}`, versioned('', isText));
}

export function canSave(): boolean {
  const probe = stored(local, 'probe', versioned('', isText));
  const isSaved = probe.update(() => 'probe');
  probe.clear();
  return isSaved;
}
