import type { Item } from './tokens';

// The notation that the reader's tables are written in. A phrase is words with spaces between them:
//
//   a|b   either word         stem*   any word that starts so      word?   may be left out
//   SUM   a figure of a sort  @SUM    the one that the cue is for  [ … ]   the words that a figure is made of
//   ~     up to three words   ~~      up to nine, and no sum or percentage among them
//
// No phrase runs past the end of a sentence.

interface Part {
  fits: (item: Item) => boolean;
  fewest: number;
  most: number;
  text: string;
}

export const endsSentence = ({ word }: Item): boolean => ['.', '?', '!', ';'].includes(word);

function partFor(text: string): Part {
  if (text === '[' || text === ']') return { text, fewest: 0, most: 0, fits: () => false };
  if (text === '~') return { text, fewest: 0, most: 3, fits: (item) => !endsSentence(item) && !item.value };
  if (text === '~~')
    return { text, fewest: 0, most: 9, fits: (item) => !endsSentence(item) && !['SUM', 'PERCENT'].includes(item.word) };
  const options = text.replace(/^@|\?$/g, '').split('|');
  const stems = options.filter((option) => option.endsWith('*')).map((option) => option.slice(0, -1));
  const fits = ({ word }: Item): boolean => options.includes(word) || stems.some((stem) => word.startsWith(stem));
  return { text, fewest: text.endsWith('?') ? 0 : 1, most: 1, fits };
}

const compiled = new Map<string, Part[]>();

function partsOf(phrase: string): Part[] {
  const parts = compiled.get(phrase) ?? phrase.split(' ').map(partFor);
  compiled.set(phrase, parts);
  return parts;
}

/** Where each part starts, and then where the last one ends. */
function placesOf([part, ...rest]: Part[], items: Item[], at: number): number[] | undefined {
  if (!part) return [at];
  let count = 0;
  for (const item of items.slice(at, at + part.most)) {
    if (!part.fits(item)) break;
    count++;
  }
  for (; count >= part.fewest; count--) {
    const later = placesOf(rest, items, at + count);
    if (later) return [at, ...later];
  }
  return undefined;
}

export interface Match {
  /** The indexes of the words in brackets, or of the whole phrase. */
  start: number;
  end: number;
  /** The index of the word marked with @. */
  subject?: number;
}

export function matchAt(phrase: string, items: Item[], at: number): Match | undefined {
  const parts = partsOf(phrase);
  const places = placesOf(parts, items, at);
  if (!places) return undefined;
  const placeOf = (mark: string): number | undefined => places[parts.findIndex(({ text }) => text.startsWith(mark))];
  return { start: placeOf('[') ?? at, end: placeOf(']') ?? Math.max(...places), subject: placeOf('@') };
}

export function matchesOf(phrase: string, items: Item[]): Match[] {
  return items.flatMap((_, at) => matchAt(phrase, items, at) ?? []);
}

export function mentions(items: Item[], ...phrases: string[]): boolean {
  return phrases.some((phrase) => items.some((_, at) => matchAt(phrase, items, at)));
}

/** Whether a phrase holds with this very item as its subject. */
export function isCued(phrase: string, items: Item[], index: number): boolean {
  const parts = partsOf(phrase);
  const subject = parts.findIndex(({ text }) => text.startsWith('@'));
  const before = parts.slice(0, subject).reverse();
  return (
    placesOf(parts.slice(subject), items, index) !== undefined &&
    placesOf(before, items.slice(0, index).reverse(), 0) !== undefined
  );
}
