import { NoAnswer } from '../../calc/limits';

export const PASTE_LIMITS = { characters: 3_000_000, handIns: 1000 } as const;

/** Mail breaks a long link across lines, with quote marks at the start, and a space or = at the end. */
const LINE_BREAK = /(?: {1,3}|=20)?=?\r?\n[> \t]*/g;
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

/** A stretch of text that starts as a hand-in does. */
export interface Found {
  text: string;
  /** The currency that its link names. */
  currency?: string;
}

/** The end of a link before its #, however it has been escaped. */
const CURRENCY = /currency(?:=|=3D|[%*-](?:25)*3D)([A-Z]{3})[^\s<>"/]{0,12}$/i;
/** A link's label shows its start, and then an ellipsis or the markup that ends it. */
const LABEL = /^([\w.-]*?)(?:…|\.\.\.|&hellip;|&#8230;|=E2=80=A6| ?<|\])/;

/** Whether a cut hand-in is only the shortened label of one of these whole ones. */
export function isLabelOf(codes: string[], { text }: Found): boolean {
  const start = LABEL.exec(text)?.[1];
  return start !== undefined && codes.some((code) => code.startsWith(start));
}

/** Throws NoAnswer past the limit. */
export function findHandIns(source: string): Found[] {
  const text = source.replace(LINE_BREAK, '');
  const starts = [...text.matchAll(START)]
    .map(({ 0: start, index }) => ({ start, index, end: index + start.length }))
    .filter(({ end }, place, all) => end !== all[place - 1]?.end);
  if (starts.length > PASTE_LIMITS.handIns)
    throw new NoAnswer(
      `At most ${PASTE_LIMITS.handIns.toLocaleString('en')} hand-ins can be added at once, and this has ${starts.length.toLocaleString('en')}.`,
    );
  return starts.map(({ start, end }, place) => ({
    text: unescaped(text.slice(end, starts[place + 1]?.index), start),
    currency: CURRENCY.exec(text.slice(Math.max(0, end - 40), end))?.[1]?.toUpperCase(),
  }));
}

/** Throws NoAnswer past a limit. */
export function findHandInsInPaste(paste: string): Found[] {
  if (paste.length > PASTE_LIMITS.characters)
    throw new NoAnswer(
      `A paste can have at most ${PASTE_LIMITS.characters.toLocaleString('en')} characters. Add it in parts.`,
    );
  return findHandIns(paste);
}
