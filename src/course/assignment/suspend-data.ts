import { isRecord } from '../storage/stored';
import { pack, unpack } from './packing';
import { isWork, NO_WORK, type Work } from './work';

// A student's work as a SCORM package leaves it with the LMS: deflated JSON, `{ version: 2, assignment, value, score }`.
// Version 1 had only `value`.

export interface Suspended {
  work: Work;
  /** How many were right, when the LMS was last told. */
  score?: number;
}

/** SCORM 1.2 allows 4,096. One is kept for sending it again. */
const MOST_CHARACTERS = 4095;

/** An LMS keeps its data when a package is replaced, so what is another assignment's, or not ours at all, is no work. */
export function readSuspended(data: string, assignmentId: string): Suspended & { isOthers?: boolean } {
  try {
    const saved: unknown = JSON.parse(unpack(data.trim()) ?? '');
    if (!isRecord(saved) || !isWork(saved.value)) return { work: NO_WORK };
    const { version, assignment, value, score } = saved as Record<string, unknown> & { value: Work; score?: number };
    return version === 1 || assignment === assignmentId ? { work: value, score } : { work: NO_WORK, isOthers: true };
  } catch {
    return { work: NO_WORK };
  }
}

/** Undefined if it cannot be made to fit. What is filled in among the steps is given up first. */
export function writeSuspended({ work, score }: Suspended, assignmentId: string): string | undefined {
  const saved = { version: 2, assignment: assignmentId, value: work, score };
  const texts = [JSON.stringify(saved), JSON.stringify(saved, (name, value) => (name === 'steps' ? undefined : value))];
  return texts.map(pack).find((data) => data.length <= MOST_CHARACTERS);
}
