import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { NoAnswer } from '../../../calc/limits';
import type { ClassList } from '../../../course/assignment/class-list';
import type { Received } from '../../../course/assignment/inbox';
import { findHandIns, findHandInsInPaste, PASTE_LIMITS } from '../../../course/assignment/paste';
import { countOf } from '../../../text/format';
import { safely } from '../../../ui/display/Guard';
import { inbox } from '../saved';
import { madeHere } from './own-hand-in';
import { readFile, readFound } from './read-hand-ins';

interface Report {
  says: string;
  notices: string[];
}

export interface HandIns {
  received: Received[];
  isUnsaved: boolean;
  put: (handIns: Received[]) => void;
  remove: (codes: string[]) => void;
  /** What came of the last paste or files. */
  report: Report;
  setReport: (report: Report) => void;
  /** Takes the box's whole text, and adds what is new in it. */
  addPaste: (text: string) => Promise<void>;
  addFiles: (files: File[]) => Promise<void>;
  /** The hand-in in the page's address, if this browser made it. It waits to be added. */
  ownCode?: string;
  addFromAddress: () => Promise<void>;
}

const NO_LINK = 'There is no hand-in link in that. A hand-in is the link that a student gets by pressing Hand in.';
const OWN_LINK =
  'That has an assignment’s own link in it, which is not a hand-in. If a student sent it, ask them to press Hand in.';
const FULL = `This page holds at most ${PASTE_LIMITS.handIns.toLocaleString('en')} hand-ins. Download and clear the results first.`;

/** Those that were not there before. One that is there twice, and was once, is new. */
function newSince(before: Received[], now: Received[]): Received[] {
  const old = before.map(({ code }) => code);
  return now.filter(({ code }) => !old.includes(code) || old.splice(old.indexOf(code), 1).length === 0);
}

/** The stored hand-ins, and the ways to add more: the page's own address, a paste or files. */
export function useHandIns(onClassLists: (lists: ClassList[]) => void): HandIns {
  const [received, setReceived] = useState<Received[]>([]);
  const [isUnsaved, setIsUnsaved] = useState(false);
  const [report, setReport] = useState<Report>({ says: '', notices: [] });
  const [ownCode, setOwnCode] = useState<string>();
  const inBox = useRef<Received[]>([]);
  const follow = (): void => setReceived(inbox.read());
  const showReading = (): void => setReport({ says: 'Reading…', notices: [] });

  function put(handIns: Received[]): boolean {
    const isSaved = inbox.put(handIns);
    if (!isSaved) setIsUnsaved(true);
    follow();
    return isSaved;
  }

  /** False if they are not all safely stored. */
  function add(whole: Received[], notices: string[]): boolean {
    const known = new Map(inbox.read().map((each) => [each.code, each]));
    const had = known.size;
    for (const { code, currency, isSplit } of whole) {
      const before = known.get(code);
      known.set(code, { code, currency: before?.currency ?? currency, isSplit: before?.isSplit ?? isSplit });
    }
    if (known.size > PASTE_LIMITS.handIns) {
      setReport({ says: '', notices: [FULL] });
      return false;
    }
    const fresh = known.size - had;
    const repeats = whole.length > fresh ? ` ${countOf(whole.length - fresh, 'repeats')} left out.` : '';
    setReport({ says: `${countOf(fresh, 'hand-ins')} added.${repeats}`, notices: [...new Set(notices)] });
    return put(whole.flatMap(({ code }) => known.get(code) ?? []));
  }

  async function addPaste(text: string): Promise<void> {
    const found = safely(() => findHandInsInPaste(text));
    if (found instanceof NoAnswer) return setReport({ says: '', notices: [found.message] });
    const { whole, notices } = await readFound(found, showReading);
    if (/\/assignment\/[?#]/.test(text)) notices.push(OWN_LINK);
    // A link that is only still in the box must not bring back a hand-in that was removed.
    const fresh = newSince(inBox.current, whole);
    if (found.length > 0 && !add(fresh, notices)) return;
    if (found.length === 0 && text.trim()) setReport({ says: NO_LINK, notices });
    inBox.current = whole;
  }

  async function addFiles(files: File[]): Promise<void> {
    const read = await Promise.all(files.map(readFile));
    const copies = read.flatMap(({ restored }) => restored ?? []);
    for (const { classLists } of copies) onClassLists(classLists);
    const found = read.flatMap((file) => file.found);
    const { whole, notices } = await readFound(found, showReading);
    const split = copies.flatMap(({ splitCodes }) => splitCodes);
    add(
      whole.map((each) => ({ ...each, isSplit: split.includes(each.code) || undefined })),
      [...read.flatMap(({ notice }) => notice ?? []), ...notices],
    );
  }

  async function arrive(addsOwn: boolean): Promise<void> {
    setOwnCode(undefined);
    if (!/^#h\d/.test(location.hash)) return;
    const { whole, notices } = await readFound(findHandIns(location.search + location.hash), showReading);
    const code = whole[0]?.code;
    if (code && !addsOwn && madeHere(code)) return setOwnCode(code);
    // Otherwise a reload would bring it back after the results were cleared. Unsaved, the address is its only copy.
    if (add(whole, notices)) history.replaceState(null, '', location.pathname + location.search);
  }

  useLayoutEffect(() => {
    follow();
    void arrive(false);
    addEventListener('hashchange', () => void arrive(false));
    addEventListener('storage', follow);
  }, []);

  function remove(codes: string[]): void {
    inbox.remove(codes);
    follow();
  }

  const addFromAddress = (): Promise<void> => arrive(true);
  return { received, isUnsaved, put, remove, report, setReport, addPaste, addFiles, ownCode, addFromAddress };
}
