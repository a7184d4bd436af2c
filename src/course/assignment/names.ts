/** The same however a name is spaced or capitalised. It seeds a student's own figures, so it must not change. */
export function nameKey(name: string): string {
  return name.normalize('NFKC').trim().replace(/\s+/g, ' ').toLowerCase();
}

/** Keyboards differ in which of these they give. */
const APOSTROPHES = "'’‘ʼ`´";
const DASHES = '-‐–—';

function replaceAny(text: string, marks: string, by: string): string {
  return [...text].map((character) => (marks.includes(character) ? by : character)).join('');
}

/** The same for one student, whichever keyboard they type on. */
export function studentKey(name: string): string {
  return nameKey(replaceAny(replaceAny(name, APOSTROPHES, "'"), DASHES, '-'));
}

/** The name as it is, and then as other keyboards would give it. */
export function spellingsOf(name: string): string[] {
  const others = [...APOSTROPHES].flatMap((apostrophe) =>
    [...DASHES].map((dash) => replaceAny(replaceAny(name, APOSTROPHES, apostrophe), DASHES, dash)),
  );
  return [...new Set([name, ...others])];
}

const MOST_LETTERS_CORRECTED = 2;

/** Whether one name could be a correction of the other: the same but for a short stretch, or for an added ending. */
export function areNear(one: string, other: string): boolean {
  const [shorter = '', longer = ''] = [one, other].map(nameKey).sort((a, b) => a.length - b.length);
  let [start, end] = [0, 0];
  while (start < shorter.length && shorter[start] === longer[start]) start++;
  while (start + end < shorter.length && shorter.at(-1 - end) === longer.at(-1 - end)) end++;
  return start === shorter.length || longer.length - start - end <= MOST_LETTERS_CORRECTED;
}
