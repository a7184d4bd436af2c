import { NoAnswer } from '../calc/limits';

export const PASTE_LIMITS = { characters: 3_000_000, handIns: 1000 } as const;

/** Mail filters escape the # when they wrap a link in their own. */
const START = /results\/#|(?:#|%23)(?=h\d+\.)/g;
/** Mail breaks a long link across lines, with quote marks at the start or = at the end. */
const LINE_BREAK = /=?\r?\n[> \t]*/g;

/** Each stretch of a paste that starts as a hand-in does. Throws NoAnswer past a limit. */
export function handInTextsIn(paste: string): string[] {
  if (paste.length > PASTE_LIMITS.characters)
    throw new NoAnswer(
      `A paste can have at most ${PASTE_LIMITS.characters.toLocaleString('en')} characters. Add it in parts.`,
    );
  const texts = paste.split(START).slice(1);
  if (texts.length > PASTE_LIMITS.handIns)
    throw new NoAnswer(
      `A paste can have at most ${PASTE_LIMITS.handIns.toLocaleString('en')} hand-ins, and this has ${texts.length.toLocaleString('en')}.`,
    );
  return texts.map((text) => text.replace(LINE_BREAK, ''));
}
