import { isRecord, type Format, type Trouble } from '../storage/stored';
import type { Level } from './stories';

const VERSION = 2;
/** The oldest are forgotten past this many, which keeps the stored text small. */
export const MOST_PROBLEMS_MET = 2000;
/** Only this many of the latest slips are kept, so one that is no longer made drops out. */
export const MOST_SLIPS_KEPT = 60;
/** Right answers in a row, first time and without help. */
export const RUN_TO_MASTER = 3;

export interface SkillProgress {
  run: number;
  mastered: boolean;
}

export interface Progress {
  version: number;
  /** `read` means done. `passed` has the ids of the lesson's checks that have been answered rightly. */
  lessons: Record<string, { read: boolean; passed?: string[] }>;
  skills: Record<string, SkillProgress>;
  /** The keys of the problems that have been counted, oldest first. */
  met: string[];
  /** When each skill was last practised, in milliseconds since 1970. */
  tried: Record<string, number>;
  /** Each slip, with the key of the problem that it was made on, oldest first. */
  slips: { id: string; problem: string }[];
  /** The best score in the final test. */
  finalScore?: number;
}

export type Change = (progress: Progress) => Progress;

function allEntries(table: unknown, isValid: (entry: Record<string, unknown>) => boolean): boolean {
  return isRecord(table) && Object.values(table).every((entry) => isRecord(entry) && isValid(entry));
}

function migrated(data: Record<string, unknown>): Record<string, unknown> {
  return data.version === 1 ? { ...data, version: 2, met: [], tried: {}, slips: [] } : data;
}

function parse(text: string): { value: Progress } | Trouble {
  const stored: unknown = JSON.parse(text);
  if (!isRecord(stored)) return 'damaged';
  if (typeof stored.version === 'number' && stored.version > VERSION) return 'newer';
  const data = migrated(stored);
  const isWhole =
    data.version === VERSION &&
    Array.isArray(data.met) &&
    isRecord(data.tried) &&
    Array.isArray(data.slips) &&
    data.slips.every((slip) => isRecord(slip) && typeof slip.id === 'string') &&
    allEntries(data.lessons, ({ read }) => typeof read === 'boolean') &&
    allEntries(
      data.skills,
      ({ run, mastered }) => Number.isInteger(run) && Number(run) >= 0 && typeof mastered === 'boolean',
    );
  return isWhole ? { value: data as unknown as Progress } : 'damaged';
}

export const PROGRESS_FORMAT: Format<Progress> = {
  empty: { version: VERSION, lessons: {}, skills: {}, met: [], tried: {}, slips: [] },
  parse,
  write: JSON.stringify,
};

/** A lesson is done once all of its checks have been passed, and stays done. */
export function passedCheck(slug: string, check: string, all: string[]): Change {
  return (progress) => {
    const before = progress.lessons[slug];
    const passed = [...new Set([...(before?.passed ?? []), check])];
    const read = before?.read === true || all.every((each) => passed.includes(each));
    return { ...progress, lessons: { ...progress.lessons, [slug]: { ...before, read, passed } } };
  };
}

export function tookFinalTest(score: number): Change {
  return (progress) => ({ ...progress, finalScore: Math.max(score, progress.finalScore ?? 0) });
}

export function skillProgress(progress: Progress, slug: string): SkillProgress {
  return progress.skills[slug] ?? { run: 0, mastered: false };
}

/** A problem counts once. A wrong answer or a hint ends the run. Mastery, once earned, stays. */
export function answered(slug: string, problemKey: string, unaided: boolean, now = Date.now()): Change {
  return (progress) => {
    if (progress.met.includes(problemKey)) return progress;
    const before = skillProgress(progress, slug);
    const run = unaided ? before.run + 1 : 0;
    return {
      ...progress,
      met: [...progress.met, problemKey].slice(-MOST_PROBLEMS_MET),
      tried: { ...progress.tried, [slug]: now },
      skills: { ...progress.skills, [slug]: { run, mastered: before.mastered || run >= RUN_TO_MASTER } },
    };
  };
}

/** A slip counts once on a problem, however often the answer is sent. */
export function slipped(ids: string[], problem: string): Change {
  return (progress) => {
    const isNew = (id: string): boolean => !progress.slips.some((slip) => slip.id === id && slip.problem === problem);
    const added = [...new Set(ids)].filter(isNew).map((id) => ({ id, problem }));
    return { ...progress, slips: [...progress.slips, ...added].slice(-MOST_SLIPS_KEPT) };
  };
}

/** The commonest first, and of two that are as common, the later. */
export function commonestSlips({ slips }: Progress): [id: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { id } of [...slips].reverse()) counts.set(id, (counts.get(id) ?? 0) + 1);
  return [...counts].sort(([, one], [, other]) => other - one);
}

export function levelFor({ run, mastered }: SkillProgress): Level {
  return Math.min(2, run + (mastered ? 1 : 0)) as Level;
}
