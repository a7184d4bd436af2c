import { isRecord } from '../storage/stored';

// A file that restores the results. Its hand-ins are found as they are in any other file.

export function resultsCopy(codes: string[], classList: string): string {
  return JSON.stringify({ version: 1, classList, handIns: codes.map((code) => `#${code}`) }, undefined, 1);
}

/** Undefined for any file but such a copy. */
export function classListIn(fileText: string): string | undefined {
  try {
    const copy: unknown = JSON.parse(fileText);
    return isRecord(copy) && typeof copy.classList === 'string' ? copy.classList : undefined;
  } catch {
    return undefined;
  }
}
