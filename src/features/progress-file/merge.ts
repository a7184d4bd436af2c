import { answersWaiting, type Sitting } from '../../course/assignment/sitting';
import type { Attempt } from '../../course/assignment/work';
import { MOST_PROBLEMS_MET, MOST_SLIPS_KEPT, type Progress } from '../../course/practice/progress';

// Merging lowers nothing, and merging the same file again changes nothing.

type Table<Entry> = Record<string, Entry>;

function mergeTables<Entry>(
  own: Table<Entry>,
  other: Table<Entry>,
  both: (own: Entry, other: Entry) => Entry,
): Table<Entry> {
  const merged = new Map(Object.entries(own));
  for (const [key, entry] of Object.entries(other)) merged.set(key, both(merged.get(key) ?? entry, entry));
  return Object.fromEntries(merged);
}

/** The other's entries count as the older, so a list that is full keeps its own. */
function mergeLists<Entry>(own: Entry[], other: Entry[], most: number, keyOf: (entry: Entry) => string): Entry[] {
  const known = new Set(own.map(keyOf));
  return [...other.filter((entry) => !known.has(keyOf(entry))), ...own].slice(-most);
}

export function mergeProgress(own: Progress, other: Progress): Progress {
  const scores = [own.finalScore, other.finalScore].filter((score) => score !== undefined);
  return {
    ...own,
    lessons: mergeTables(own.lessons, other.lessons, (one, another) => {
      const passed = [...new Set([...(one.passed ?? []), ...(another.passed ?? [])])];
      return { ...one, read: one.read || another.read, ...(passed.length > 0 && { passed }) };
    }),
    skills: mergeTables(own.skills, other.skills, (one, another) => ({
      ...one,
      run: Math.max(one.run, another.run),
      mastered: one.mastered || another.mastered,
    })),
    tried: mergeTables(own.tried, other.tried, Math.max),
    met: mergeLists(own.met, other.met, MOST_PROBLEMS_MET, String),
    slips: mergeLists(own.slips, other.slips, MOST_SLIPS_KEPT, ({ id, problem }) => `${id} ${problem}`),
    ...(scores.length > 0 && { finalScore: Math.max(...scores) }),
  };
}

/** Whether the other is the same paper, still unfinished, with every answer from this one and more. */
function isCarriedOn(own: Sitting, other: Sitting): boolean {
  const isKept = ([place, { last }]: [string, Attempt]): boolean =>
    last.trim() === '' || other.work.attempts[Number(place)]?.last === last;
  return (
    other.paper === own.paper &&
    answersWaiting(other) > answersWaiting(own) &&
    Object.entries(own.work.attempts).every(isKept)
  );
}

/** No answer on a paper under way here is lost. Without one, the file's paper is taken if it is further on. */
export function mergeSittings(own: Sitting, other: Sitting): Sitting {
  if (answersWaiting(own) > 0) return isCarriedOn(own, other) ? other : own;
  const isWorkedOn = other.finished !== undefined || answersWaiting(other) > 0;
  const isFurtherOn = other.paper > own.paper || (other.paper === own.paper && !own.finished);
  return isWorkedOn && isFurtherOn ? other : own;
}
