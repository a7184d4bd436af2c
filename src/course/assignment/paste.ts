import { NoAnswer } from '../../calc/limits';

export const PASTE_LIMITS = { characters: 3_000_000, handIns: 1000 } as const;

/** Mail breaks a long link across lines, with quote marks at the start or = at the end. */
const LINE_BREAK = /=?\r?\n[> \t]*/g;
/** A # as it is, as an entity, escaped any number of times, or as Proofpoint writes it: `-23` or `*`. */
const HASH = String.raw`(?:#|&#35;|[%*-](?:25)*23|\*)`;
const STARTS = [
  String.raw`${HASH}(?=h\d+\.)`,
  // However little of the code is left, and whatever has become of the #.
  String.raw`results(?:/|_|%(?:25)*2F)(?:\?currency=\w+)?${HASH}(?!main)`,
  String.raw`results[^\s<>"]{0,40}?(?=h\d+\.[\w-])`,
  // The code alone, with no link around it.
  String.raw`(?=h\d\.[\w-]{2,500}\.[\w-]{20,}\.[a-z\d]{7})`,
];
const START = new RegExp(STARTS.join('|'), 'g');

/** Proofpoint escapes with - in place of %, and so has to escape the code's own dashes. */
function unescaped(text: string, start: string): string {
  const escapes = /-(25)*23$/.test(start) ? /-(2D|5F)/g : /%(?:25)*(2D|2E|5F)/gi;
  return text.replace(escapes, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** Each stretch of a text that starts as a hand-in does. Throws NoAnswer past the limit. */
export function handInTextsIn(source: string): string[] {
  const text = source.replace(LINE_BREAK, '');
  const starts = [...text.matchAll(START)]
    .map(({ 0: start, index }) => ({ start, index, end: index + start.length }))
    .filter(({ end }, place, all) => end !== all[place - 1]?.end);
  if (starts.length > PASTE_LIMITS.handIns)
    throw new NoAnswer(
      `At most ${PASTE_LIMITS.handIns.toLocaleString('en')} hand-ins can be added at once, and this has ${starts.length.toLocaleString('en')}.`,
    );
  return starts.map(({ start, end }, place) => unescaped(text.slice(end, starts[place + 1]?.index), start));
}

/** Throws NoAnswer past a limit. */
export function handInTextsInPaste(paste: string): string[] {
  if (paste.length > PASTE_LIMITS.characters)
    throw new NoAnswer(
      `A paste can have at most ${PASTE_LIMITS.characters.toLocaleString('en')} characters. Add it in parts.`,
    );
  return handInTextsIn(paste);
}
