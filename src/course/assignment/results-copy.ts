import { toQuery } from '../../text/query';
import { isRecord } from '../storage/stored';
import { classListsIn, type ClassList } from './class-list';
import type { Received } from './inbox';

// A file that restores the results. Its hand-ins are found as they are in any other file.

export function resultsCopy(received: Received[], classLists: ClassList[]): string {
  const handIns = received.map(({ code, currency }) => `${toQuery({ currency })}#${code}`);
  const split = received.flatMap(({ isSplit }, place) => (isSplit ? place : []));
  return JSON.stringify({ version: 2, classLists, handIns, split }, undefined, 1);
}

/** What a copy holds besides its hand-ins. */
export interface Restored {
  classLists: ClassList[];
  splitCodes: string[];
}

/** Undefined for any file but such a copy. */
export function restoredFrom(fileText: string): Restored | undefined {
  try {
    const copy: unknown = JSON.parse(fileText);
    if (!isRecord(copy)) return undefined;
    const classLists = classListsIn(copy.classLists ?? copy.classList);
    const { handIns, split = [] } = copy as { handIns: string[]; split?: number[] };
    return classLists && { classLists, splitCodes: split.flatMap((place) => handIns[place]?.split('#')[1] ?? []) };
  } catch {
    return undefined;
  }
}
