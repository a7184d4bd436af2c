import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as pagefind from 'pagefind';

/** Pagefind's ready-made interfaces, which the site does not use. */
const UNUSED = /-ui\.|highlight/;

/** Indexes the parts of a built site that are marked `data-pagefind-body`. */
export async function writeSearchIndex(directory: string): Promise<void> {
  const { index, errors } = await pagefind.createIndex({
    excludeSelectors: ['.katex', '[popover]', '.heading-anchor'],
  });
  if (!index) throw new Error(`Pagefind could not start: ${errors.join(' ')}`);
  const added = await index.addDirectory({ path: directory });
  const { files } = await index.getFiles();
  await pagefind.close();
  if (added.errors.length > 0) throw new Error(`Pagefind could not index the site: ${added.errors.join(' ')}`);

  for (const { path, content } of files.filter((file) => !UNUSED.test(file.path))) {
    const target = join(directory, 'pagefind', path);
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, content);
  }
}
