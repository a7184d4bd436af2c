import { idOf, type Assignment } from '../../course/assignment/assignment';
import { CLASS_LISTS_FORMAT } from '../../course/assignment/class-list';
import { inboxIn } from '../../course/assignment/inbox';
import { nameKey } from '../../course/assignment/names';
import { isWork, NO_WORK, WORK_VERSION, type Work } from '../../course/assignment/work';
import { stored, versioned, type Stored } from '../../course/storage/stored';

const local = (): Storage => localStorage;
const isText = (value: unknown): boolean => typeof value === 'string';

export const inbox = inboxIn(local);
export const savedClassLists = stored(local, 'class-list', CLASS_LISTS_FORMAT);

const savedWorks = new Map<string, Stored<Work>>();

/** Each student's work is under their own name, so the next one neither sees nor erases it. */
export function savedWork(assignment: Assignment, name: string): Stored<Work> {
  const key = `work:${idOf(assignment)}:${nameKey(name)}`;
  // The same object each time, since it holds the work where storage is blocked.
  const known = savedWorks.get(key) ?? stored(local, key, versioned(NO_WORK, isWork, WORK_VERSION));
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
