import type { Mistake } from './mistake';

const modules = import.meta.glob<Mistake>('./catalogue/*.ts', { eager: true, import: 'default' });

export const CATALOGUE: Mistake[] = Object.entries(modules).map(([file, mistake]) => {
  if (file.endsWith(`/${mistake.id}.ts`)) return mistake;
  throw new Error(`src/mistakes/${file.slice(2)}: its id is “${mistake.id}”. Make it the same as the file’s name.`);
});
