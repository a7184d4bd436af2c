import { useMemo } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { pickedOf, type Picked, type Slot } from '../../course/assignment/assignment';
import { posePicked, type AssignedProblem, type Library } from '../../course/assignment/problems';
import type { WordsCheck } from '../../course/assignment/read-words';
import { fixesFigures } from '../../course/assignment/wording';
import { safely } from '../display/Guard';
import { useFetched } from '../waiting/on-demand';
import { wordsCode } from './words-code';

export interface Checked {
  item: Picked;
  posed?: AssignedProblem;
  /** Undefined where the words are the site's own, or the reader is still on its way. */
  words?: WordsCheck;
  /** Its words with their typed figures set free to vary, where that can be done. */
  freed?: string;
}

/** Each picked problem as it will be posed, with what its words were read to ask. A drawn one has nothing. */
export function useChecked(slots: Slot[], library: Library, readsWords = true): (Checked | undefined)[] {
  const code = useFetched(wordsCode, readsWords && pickedOf(slots).some(({ words }) => words?.trim()));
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

  return slots.map((item) => {
    if (item === 'drawn') return undefined;
    const key = JSON.stringify(item);
    const checked = known.get(key) ?? check(item);
    known.set(key, checked);
    return checked;
  });
}

/** What a teacher should know of their own problems before giving them out. */
export function doubtsAbout(checked: (Checked | undefined)[], givesOwnFigures = false): string[] {
  return checked.flatMap((each, place) => {
    const problem = `Problem ${place + 1}`;
    if (!each) return [];
    if (!each.posed) return `${problem} cannot be used.`;
    if (each.words?.standing === 'differ') return `${problem} seems to ask for one answer and is marked on another.`;
    const isFixed = givesOwnFigures && fixesFigures(each.item.words, each.posed.question);
    return isFixed ? `${problem} gives every student the same figures. See its note to let them vary.` : [];
  });
}
