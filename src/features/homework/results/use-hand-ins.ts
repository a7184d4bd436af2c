import { useLayoutEffect, useState } from 'preact/hooks';
import { NoAnswer } from '../../../calc/limits';
import { MOST_FILE_BYTES, textOfFile } from '../../../course/assignment/files';
import { decodeHandIn, isDamaged, type Damaged } from '../../../course/assignment/hand-in';
import { handInTextsIn, handInTextsInPaste, PASTE_LIMITS } from '../../../course/assignment/paste';
import { classListIn } from '../../../course/assignment/results-copy';
import { countOf } from '../../../text/format';
import { safely } from '../../../ui/display/Guard';
import { useStored, type LiveStored } from '../../../ui/state/use-stored';
import { inSlices } from '../../../ui/waiting/in-slices';
import { savedResults } from '../saved';

interface Report {
  says: string;
  notices: string[];
}

export interface HandIns {
  codes: LiveStored<string[]>;
  /** What came of the last paste or files. */
  report: Report;
  setReport: (report: Report) => void;
  addPaste: (text: string) => Promise<void>;
  addFiles: (files: File[]) => Promise<void>;
}

const FAULTS: Record<Damaged['fault'], string> = {
  cut: 'was cut short or changed. Ask for it again.',
  newer: 'was made by a newer version of this site. Reload this page.',
  'too large': 'is larger than a hand-in can be.',
  unusable: 'holds an assignment that cannot be opened.',
};
const NONE: string[] = [];
const NO_LINK = 'There is no hand-in link in that. A hand-in is the link that a student gets by pressing Hand in.';
const OWN_LINK =
  'That has an assignment’s own link in it, which is not a hand-in. If a student sent it, ask them to press Hand in.';
const FULL = `This page holds at most ${PASTE_LIMITS.handIns.toLocaleString('en')} hand-ins. Download and clear the results first.`;

/** The name is isolated, so that one in a right-to-left script does not turn the sentence round. */
export const noticeOf = ({ name, fault }: Damaged): string =>
  `${name ? `The hand-in from \u2068${name}\u2069` : 'A hand-in with no readable name'} ${FAULTS[fault]}`;

function* decodeEach(texts: string[]): Generator<ReturnType<typeof decodeHandIn>> {
  for (const text of texts) yield decodeHandIn(text);
}

async function readFile(file: File): Promise<{ texts: string[]; classList?: string; notice?: string }> {
  try {
    if (file.size > MOST_FILE_BYTES) throw new NoAnswer(`It is over ${MOST_FILE_BYTES / 1e6} MB.`);
    const text = textOfFile(new Uint8Array(await file.arrayBuffer()));
    const texts = handInTextsIn(text);
    return {
      texts,
      classList: classListIn(text),
      notice: texts.length > 0 ? undefined : `No hand-in was found in “${file.name}”.`,
    };
  } catch (error) {
    return { texts: [], notice: `“${file.name}” could not be read. ${error instanceof NoAnswer ? error.message : ''}` };
  }
}

/** The stored hand-ins, and the ways to add more: the page's own address, a paste or files. */
export function useHandIns(onClassList: (list: string) => void): HandIns {
  const codes = useStored(savedResults, NONE);
  const [report, setReport] = useState<Report>({ says: '', notices: [] });

  async function add(texts: string[], notices: string[] = []): Promise<void> {
    const read = (await inSlices(decodeEach(texts), () => setReport({ says: 'Reading…', notices: [] }))) ?? [];
    const whole = read.flatMap((each) => (isDamaged(each) ? [] : each.code));
    const before = new Set(savedResults.read());
    const fresh = [...new Set(whole)].filter((code) => !before.has(code));
    if (before.size + fresh.length > PASTE_LIMITS.handIns) return setReport({ says: '', notices: [FULL] });
    if (fresh.length > 0) codes.update((all) => [...all, ...fresh]);
    const repeats = whole.length > fresh.length ? ` ${countOf(whole.length - fresh.length, 'repeats')} left out.` : '';
    setReport({
      says: read.length === 0 ? NO_LINK : `${countOf(fresh.length, 'hand-ins')} added.${repeats}`,
      notices: [...new Set([...notices, ...read.filter(isDamaged).map(noticeOf)])],
    });
  }

  async function addPaste(text: string): Promise<void> {
    const texts = safely(() => handInTextsInPaste(text));
    return texts instanceof NoAnswer
      ? setReport({ says: '', notices: [texts.message] })
      : add(texts, /\/assignment\/[?#]/.test(text) ? [OWN_LINK] : []);
  }

  async function addFiles(files: File[]): Promise<void> {
    const read = await Promise.all(files.map(readFile));
    for (const { classList } of read) if (classList) onClassList(classList);
    await add(
      read.flatMap(({ texts }) => texts),
      read.flatMap(({ notice }) => notice ?? []),
    );
  }

  useLayoutEffect(() => {
    const arrive = async (): Promise<void> => {
      if (!/^#h\d/.test(location.hash)) return;
      await addPaste(`results/${location.hash}`);
      // Otherwise a reload would bring it back after the results were cleared. Unsaved, the address is its only copy.
      if (savedResults.update((all) => all)) history.replaceState(null, '', location.pathname + location.search);
    };
    void arrive();
    addEventListener('hashchange', arrive);
  }, []);

  return { codes, report, setReport, addPaste, addFiles };
}
