import type { Progress } from './progress';
import type { Skill } from './skill';
import { pick, type Random } from './stories';

const DAYS_TO_GO_STALE = 14;
const DAY_MS = 86_400_000;

export type Due = 'missed' | 'stale';

/** Why a skill should come back, if it should. One that was practised before dates were kept counts as stale. */
export function dueFor({ skills, tried }: Progress, slug: string, now: number): Due | undefined {
  if (!skills[slug]) return undefined;
  if (skills[slug].run === 0) return 'missed';
  return now - (tried[slug] ?? 0) >= DAYS_TO_GO_STALE * DAY_MS ? 'stale' : undefined;
}

/** A review opens with a skill that is due, and half of the problems after that are from one. Missed skills count double. */
export function pickForReview(
  skills: Skill[],
  progress: Progress,
  now: number,
  random: Random,
  isFirst: boolean,
): Skill {
  const due = skills.flatMap((skill) => {
    const why = dueFor(progress, skill.slug, now);
    return why === 'missed' ? [skill, skill] : why ? [skill] : [];
  });
  return pick(random, due.length > 0 && (isFirst || random(0, 1) === 1) ? due : skills);
}
