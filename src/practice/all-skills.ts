import type { Skill } from './skill';

const modules = import.meta.glob<Skill>('./skills/*.ts', { eager: true, import: 'skill' });

/** Only for pages that offer every skill. Others load what they use, through `loadSkill`. */
export const SKILLS: Skill[] = Object.values(modules);

export function skillNamed(slug: string): Skill {
  const skill = SKILLS.find((candidate) => candidate.slug === slug);
  if (!skill)
    throw new Error(`There is no skill “${slug}”. Use one of: ${SKILLS.map((known) => known.slug).join(', ')}.`);
  return skill;
}
