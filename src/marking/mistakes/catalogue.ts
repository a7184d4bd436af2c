import type { Mistake, MistakeFile } from './mistake';

const files = import.meta.glob<MistakeFile>('./catalogue/*.ts', { eager: true, import: 'default' });

export const CATALOGUE: Mistake[] = Object.entries(files).map(([file, mistake]) => ({
  ...mistake,
  id: file.replace(/^.*\/|\.ts$/g, ''),
}));

export function mistakeNamed(id: string): Mistake {
  const mistake = CATALOGUE.find((each) => each.id === id);
  if (!mistake) throw new Error(`There is no mistake “${id}”.`);
  return mistake;
}
