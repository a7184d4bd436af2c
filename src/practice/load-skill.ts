import type { Skill } from './skill';

const loaders = import.meta.glob<Skill>('./skills/*.ts', { import: 'skill' });

export function loadSkill(slug: string): Promise<Skill> {
  return loaders[`./skills/${slug}.ts`]?.() ?? Promise.reject(new Error(`There is no skill “${slug}”.`));
}
