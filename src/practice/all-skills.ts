import type { Skill } from './skill';

const modules = import.meta.glob<Skill>('./skills/*.ts', { eager: true, import: 'skill' });

export const SKILLS: Skill[] = Object.entries(modules).map(([file, skill]) => {
  if (file.endsWith(`/${skill.slug}.ts`)) return skill;
  throw new Error(`src/practice/${file.slice(2)}: its slug is “${skill.slug}”. Make it the same as the file’s name.`);
});

/** For a slug that an author wrote, or that the build has already checked. */
export function skillNamed(slug: string): Skill {
  const skill = SKILLS.find((candidate) => candidate.slug === slug);
  if (!skill)
    throw new Error(`There is no skill “${slug}”. Use one of: ${SKILLS.map((known) => known.slug).join(', ')}.`);
  return skill;
}
