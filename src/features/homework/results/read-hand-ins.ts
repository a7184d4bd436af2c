import { NoAnswer } from '../../../calc/limits';
import { MOST_FILE_BYTES, textsOfFile } from '../../../course/assignment/files';
import { decodeHandIn, isDamaged, type Damaged } from '../../../course/assignment/hand-in';
import type { Received } from '../../../course/assignment/inbox';
import { findHandIns, isLabelOf, type Found } from '../../../course/assignment/paste';
import { restoredFrom, type Restored } from '../../../course/assignment/results-copy';
import { inSlices } from '../../../ui/waiting/in-slices';

const FAULTS: Record<Damaged['fault'], string> = {
  cut: 'was cut short or changed. Ask for it again.',
  newer: 'was made by a newer version of this site. Reload this page.',
  'too large': 'is larger than a hand-in can be.',
  unusable: 'holds an assignment that cannot be opened.',
};
const MOST_FILES_NAMED = 30;

/** The name is isolated, so that one in a right-to-left script does not turn the sentence round. */
export const noticeOf = ({ name, fault }: Damaged): string =>
  `${name ? `The hand-in from \u2068${name}\u2069` : 'A hand-in with no readable name'} ${FAULTS[fault]}`;

function* decodeEach(found: Found[]): Generator<[Found, ReturnType<typeof decodeHandIn>]> {
  for (const each of found) yield [each, decodeHandIn(each.text)];
}

/** The whole hand-ins, and a notice for each of the others. */
export async function readFound(
  found: Found[],
  onPause: () => void,
): Promise<{ whole: Received[]; notices: string[] }> {
  const read = (await inSlices(decodeEach(found), onPause)) ?? [];
  const whole = read.flatMap(([{ currency }, handIn]) => (isDamaged(handIn) ? [] : { code: handIn.code, currency }));
  const codes = whole.map(({ code }) => code);
  const notices = read.flatMap(([each, handIn]) =>
    isDamaged(handIn) && !isLabelOf(codes, each) ? noticeOf(handIn) : [],
  );
  return { whole, notices };
}

export async function readFile(file: File): Promise<{ found: Found[]; restored?: Restored; notice?: string }> {
  try {
    if (file.size > MOST_FILE_BYTES) throw new NoAnswer(`It is over ${MOST_FILE_BYTES / 1e6} MB.`);
    const texts = textsOfFile(file.name, new Uint8Array(await file.arrayBuffer()));
    const files = texts.map(({ name, text }) => ({ name, found: findHandIns(text) }));
    const empty = files.flatMap(({ name, found }) => (found.length > 0 ? [] : `“${name}”`));
    const more = empty.length > MOST_FILES_NAMED ? ` and ${empty.length - MOST_FILES_NAMED} more` : '';
    const named = files.length === 0 ? `“${file.name}”` : empty.slice(0, MOST_FILES_NAMED).join(', ') + more;
    return {
      found: files.flatMap(({ found }) => found),
      restored: texts.map(({ text }) => restoredFrom(text)).find(Boolean),
      notice: named ? `No hand-in was found in ${named}. PDFs and pictures are not read.` : undefined,
    };
  } catch (error) {
    return { found: [], notice: `“${file.name}” could not be read. ${error instanceof NoAnswer ? error.message : ''}` };
  }
}
