import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import type { PrecacheEntry } from 'serwist';
import { SIZE_FILE, WORKER_FILE, type SiteSize } from '../features/offline/kept-site.ts';

/** What only a host, another site or a link's preview asks for. */
const NOT_KEPT = /^(embed\/|_server\/|sitemap|404\.html|preview\.png|\.|CNAME)/;

function entryFor(base: string, path: string, content: Buffer | string): PrecacheEntry {
  const hash = createHash('sha256').update(content).digest('base64');
  return {
    url: base + path.replace(/index\.html$/, ''),
    // These files' names change with their contents.
    revision: path.startsWith('_astro/') ? null : hash,
    // A host that is half way through an upload must not leave a copy made of two releases.
    integrity: `sha256-${hash}`,
  };
}

/** Writes the service worker, which lists every file to keep, and their size. `base` starts and ends with a slash. */
export async function writeOfflineCopy(root: URL, directory: string, base: string, target: string[]): Promise<void> {
  const paths = (await readdir(directory, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => relative(directory, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((path) => !NOT_KEPT.test(path) && path !== SIZE_FILE && path !== WORKER_FILE)
    .sort();
  const entries: PrecacheEntry[] = [];
  const size: SiteSize = { files: paths.length + 1, bytes: 0 };
  for (const path of paths) {
    const content = await readFile(join(directory, path));
    entries.push(entryFor(base, path, content));
    size.bytes += Math.min(content.length, gzipSync(content).length);
  }
  await writeFile(join(directory, SIZE_FILE), JSON.stringify(size));
  entries.push(entryFor(base, SIZE_FILE, JSON.stringify(size)));

  await build({
    entryPoints: [fileURLToPath(new URL('src/features/offline/service-worker.ts', root))],
    outfile: join(directory, WORKER_FILE),
    bundle: true,
    minify: true,
    target,
    define: {
      KEPT_FILES: JSON.stringify(entries),
      'import.meta.env.BASE_URL': JSON.stringify(base),
      'process.env.NODE_ENV': '"production"',
    },
  });
}
