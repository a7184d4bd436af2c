import { getCollection, type CollectionEntry } from 'astro:content';
import { SKILLS } from '../../course/practice/all-skills';
import type { PublishedWork, Skill } from '../../course/practice/skill';
import { forAuthor, oneOf } from './author-error';
import { allExamples } from './examples';

export type Lesson = CollectionEntry<'lessons'> & { number: number };

export async function allLessons(): Promise<Lesson[]> {
  const entries = await getCollection('lessons');
  entries.sort((a, b) => (a.filePath ?? '').localeCompare(b.filePath ?? '', 'en'));
  return entries.map((entry, index) => ({ ...entry, number: index + 1 }));
}

/** In the order that the course teaches them.  */
export async function allSkills(): Promise<Skill[]> {
  const lessons = await allLessons();
  const lessonOf = ({ slug, lesson }: Skill): Lesson =>
    forAuthor(`src/course/practice/skills/${slug}.ts`, 'lesson', () => oneOf(lessons, lesson, 'lesson'));
  const turn = (skill: Skill): number => {
    const { practice } = lessonOf(skill).data;
    return practice.includes(skill.slug) ? practice.indexOf(skill.slug) : practice.length;
  };
  return [...SKILLS].sort((a, b) => lessonOf(a).number - lessonOf(b).number || turn(a) - turn(b));
}

/** The entries of a YAML list, in the file's order. */
export async function listOf<Name extends 'sources' | 'glossary' | 'faq' | 'flashcards'>(
  name: Name,
): Promise<CollectionEntry<Name>['data'][]> {
  const entries: CollectionEntry<Name>[] = await getCollection(name);
  return entries.map(({ data }) => data).sort((a, b) => a.order - b.order);
}

/** What the sources printed, if one of these skills poses problems from it. */
export async function publishedWorkFor(skills: Skill[]): Promise<PublishedWork | undefined> {
  const slugs = skills.flatMap(({ choices }) => choices?.example ?? []);
  const entries = (await allExamples()).flatMap(({ slug, givens, printed }) =>
    printed && slugs.includes(slug) ? [[slug, { source: printed.source, givens, printed: printed.figures }]] : [],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
