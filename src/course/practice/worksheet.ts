import { LIMITS } from '../../calc/limits';
import type { Question } from '../../marking/verdict/question';
import { toQuery, type Texts } from '../../text/query';
import { readNumber } from '../../text/read-number';
import { tryReading, Unreadable } from '../../text/typed-text';
import { drawProblem } from './draw';
import { seededRandom } from './seeded-random';
import type { PublishedWork, Skill } from './skill';
import type { Level } from './stories';
import { asksForYearly, COMPOUNDINGS } from './yearly';

export const VERSION_LETTERS = ['A', 'B', 'C', 'D'] as const;
const MOST_REDRAWS = 10;

/** How many times a problem has been swapped for another, by its number. */
export type Swaps = Record<number, number>;

export interface SheetSettings {
  skills: Skill[];
  count: number;
  seed: string;
  swaps?: Swaps;
  isYearly?: boolean;
  versions: number;
  title: string;
}

export interface SheetProblem {
  skill: Skill;
  texts: Texts;
  question: Question;
}

export const SHEET_DEFAULTS: Texts = {
  skills: 'future-value,interest-earned',
  count: '8',
  seed: '1',
  versions: '1',
  title: '',
};

/** A sheet with no address yet. The default seed must stay for released links, but it opens with four stories alike. */
export const NEW_SHEET: Texts = { ...SHEET_DEFAULTS, seed: '3' };

export const isBare = (link: Texts): boolean =>
  Object.keys(link).every((name) => name === 'currency' || name === 'from');

/** What a link leaves out. */
export const defaultsFor = (link: Texts): Texts => (isBare(link) ? NEW_SHEET : SHEET_DEFAULTS);

/** `3.1,5.2`: problem 3 was swapped once, and problem 5 twice. */
export function swapsAsText(swaps: Swaps = {}): string | undefined {
  return (
    Object.entries(swaps)
      .map((entry) => entry.join('.'))
      .join() || undefined
  );
}

function readSwaps(text = ''): Swaps | undefined {
  const pairs = text.split(',').filter(Boolean);
  const isUsable = pairs.length <= LIMITS.problems && pairs.every((pair) => /^\d\d?\.\d{1,3}$/.test(pair));
  return isUsable ? Object.fromEntries(pairs.map((pair) => pair.split('.').map(Number))) : undefined;
}

function readCount(text: string, most: number): number | string {
  const read = tryReading(() => readNumber(text, 'number').value);
  const isCount = !(read instanceof Unreadable) && read.isInteger() && read.gte(1) && read.lte(most);
  return isCount ? read.toNumber() : `Use a whole number from 1 to ${most}.`;
}

export function skillSlugsIn({ skills = '' }: Texts): string[] {
  return [...new Set(skills.split(',').map((slug) => slug.trim()))].filter(Boolean);
}

export function readSheetSettings(
  texts: Texts,
  known: Skill[],
): { settings?: SheetSettings; errors: Record<string, string> } {
  const errors: Record<string, string> = {};
  const slugs = skillSlugsIn(texts);
  const skills = slugs.flatMap((slug) => known.filter((skill) => skill.slug === slug));
  const unknown = slugs.find((slug) => !skills.some((skill) => skill.slug === slug));
  if (unknown) errors.skills = `There is no skill called “${unknown.slice(0, 40)}”.`;
  else if (skills.length === 0) errors.skills = 'Choose at least one skill.';

  const count = readCount(texts.count ?? '', LIMITS.problems);
  const versions = readCount(texts.versions ?? '', VERSION_LETTERS.length);
  if (typeof count === 'string') errors.count = count;
  if (typeof versions === 'string') errors.versions = versions;

  const [seed, title] = [(texts.seed ?? '').trim(), texts.title ?? ''];
  if (seed === '') errors.seed = 'Enter any word or number.';
  for (const [name, text] of Object.entries({ seed, title })) {
    if (text.length > LIMITS.typedCharacters) errors[name] = `Use at most ${LIMITS.typedCharacters} characters.`;
  }
  const swaps = readSwaps(texts.swap);
  if (!swaps) errors.swap = 'Use a problem’s number and a count, such as 3.1.';
  if (texts.compounding && !COMPOUNDINGS.includes(texts.compounding)) errors.compounding = 'Use monthly or yearly.';
  const isYearly = asksForYearly(texts);
  const isUsable = swaps && Object.keys(errors).length === 0;
  return {
    errors,
    settings: isUsable
      ? { skills, count: Number(count), versions: Number(versions), seed, swaps, isYearly, title }
      : undefined,
  };
}

/**
 * The skills take turns, and the level rises through the sheet. Each problem is seeded by its own
 * skill's slug and its place, so a skill that is not on the sheet cannot affect it.
 */
export function* sheetProblems(
  { skills, count, seed, swaps = {}, isYearly }: SheetSettings,
  version: string,
  published: PublishedWork,
): Generator<SheetProblem> {
  const seen = new Set<string>();
  for (let index = 0; index < count; index++) {
    const skill = skills[index % skills.length] as Skill;
    const level = Math.floor((index * 3) / count) as Level;
    const random = seededRandom([seed, version, skill.slug, index, swaps[index + 1] || []].flat().join('/'));
    const draw = () => drawProblem(skill, random, level, published, isYearly);
    let problem = draw();
    for (let redraws = 0; seen.has(skill.slug + toQuery(problem.texts)) && redraws < MOST_REDRAWS; redraws++)
      problem = draw();
    seen.add(skill.slug + toQuery(problem.texts));
    yield { skill, texts: problem.texts, question: problem.question };
  }
}

const OPENING_PROBLEMS = 4;

/** Whether three or more of a sheet's first problems tell the same story. */
export function opensAlike(settings: SheetSettings, published: PublishedWork): boolean {
  const stories: (string | undefined)[] = [];
  for (const { texts } of sheetProblems(settings, 'A', published))
    if (stories.push(texts.story) === OPENING_PROBLEMS) break;
  return stories.some((story) => story && stories.filter((other) => other === story).length > 2);
}
