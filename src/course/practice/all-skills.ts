import type { Skill, SkillFile } from './skill';

const files = import.meta.glob<SkillFile>('./skills/*.ts', { eager: true, import: 'default' });

export const SKILLS: Skill[] = Object.entries(files).map(([file, skill]) => ({
  ...skill,
  slug: file.replace(/^.*\/|\.ts$/g, ''),
}));

/** For a slug that an author wrote, or that the build has already checked. */
export function skillNamed(slug: string): Skill {
  const skill = SKILLS.find((candidate) => candidate.slug === slug);
  if (!skill)
    throw new Error(`There is no skill “${slug}”. Use one of: ${SKILLS.map((known) => known.slug).join(', ')}.`);
  return skill;
}
