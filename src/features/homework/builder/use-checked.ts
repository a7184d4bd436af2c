import { useMemo } from 'preact/hooks';
import { NoAnswer } from '../../../calc/limits';
import type { Picked } from '../../../course/assignment/assignment';
import { posePicked, type AssignedProblem, type Library } from '../../../course/assignment/problems';
import type { WordsCheck } from '../../../course/assignment/read-words';
import { safely } from '../../../ui/display/Guard';
import { useFetched } from '../../../ui/waiting/on-demand';
import { wordsCode } from './words-code';

export interface Checked {
  item: Picked;
  posed?: AssignedProblem;
  /** Undefined where the words are the site's own, or the reader is still on its way. */
  words?: WordsCheck;
  /** Its words with their typed figures set free to vary, where that can be done. */
  freed?: string;
}

/** Each picked problem as it will be posed, with what its words were read to ask. */
export function useChecked(picked: Picked[], library: Library): Checked[] {
  const code = useFetched(
    wordsCode,
    picked.some(({ words }) => words?.trim()),
  );
  // A keystroke in one story leaves the others as they were checked.
  const known = useMemo(() => new Map<string, Checked>(), [code]);

  function check(item: Picked): Checked {
    const posed = posePicked(item, library);
    if (!posed || !code || !item.words?.trim()) return { item, posed };
    const read = safely(() => ({
      words: code.checkWords(item, posed, library),
      freed: code.withPlaceholders(item, library),
    }));
    return { item, posed, ...(read instanceof NoAnswer ? { words: { standing: 'unread' } } : read) };
  }

  return picked.map((item) => {
    const key = JSON.stringify(item);
    const checked = known.get(key) ?? check(item);
    known.set(key, checked);
    return checked;
  });
}
