import { readFile, writeFile } from 'node:fs/promises';

interface Chunk {
  imports: string[];
  moduleIds: string[];
}

const chunks = new Map<string, Chunk>();

/** Notes which file each of the browser's modules ends up in, and what that file imports. */
export const recordChunks = {
  name: 'record-chunks',
  applyToEnvironment: ({ name }: { name: string }): boolean => name === 'client',
  generateBundle(_options: unknown, bundle: Record<string, Partial<Chunk> & { type: string }>): void {
    for (const [file, { imports = [], moduleIds = [] }] of Object.entries(bundle))
      chunks.set(file, { imports, moduleIds });
  },
};

function filesNeededAtOnce(html: string, base: string): string[] {
  const islands = html.match(/<astro-island [^>]*client="load"[^>]*>/g) ?? [];
  const entries = islands.flatMap((island) =>
    [...island.matchAll(/(?:component|renderer)-url="([^"]+)"/g)].map(([, url = '']) => url.slice(base.length)),
  );
  const fetchedLater = [...html.matchAll(/data-loads="([^"]+)"/g)].flatMap(([, source = '']) =>
    [...chunks].filter(([, { moduleIds }]) => moduleIds.some((id) => id.endsWith(source))).map(([file]) => file),
  );
  const needed = new Set([...entries, ...fetchedLater]);
  for (const file of needed) for (const imported of chunks.get(file)?.imports ?? []) needed.add(imported);
  return [...needed];
}

/**
 * Lists in a page's head every script that its main widget needs. Otherwise the browser finds them one
 * round trip at a time, while a link with values shows nothing. `data-loads` names a module fetched on waking.
 */
export async function addPreloads(pageFile: string, base: string): Promise<void> {
  const html = await readFile(pageFile, 'utf8');
  const links = filesNeededAtOnce(html, base).map((file) => `<link rel="modulepreload" href="${base}${file}">`);
  if (links.length > 0) await writeFile(pageFile, html.replace('</title>', `</title>${links.join('')}`));
}
