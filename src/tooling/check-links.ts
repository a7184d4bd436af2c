import { readdir, readFile } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { parse } from 'node-html-parser';

interface Page {
  ids: string[];
  links: string[];
}

const ORIGIN = 'https://site.invalid';

function readPage(html: string): Page {
  const root = parse(html);
  return {
    ids: root.querySelectorAll('[id]').map(({ id }) => id),
    links: root
      .querySelectorAll('a[href], link[href], iframe[src], img[src]')
      .map((node) => node.getAttribute('href') ?? node.getAttribute('src') ?? ''),
  };
}

/** A sentence for every dead link, dead anchor and repeated id in a built site. `base` ends in a slash. */
export async function findLinkFaults(directory: string, base: string): Promise<string[]> {
  const targets = new Map<string, Page | undefined>();
  for (const entry of await readdir(directory, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const file = join(entry.parentPath, entry.name);
    const address =
      base +
      relative(directory, file)
        .replaceAll(sep, '/')
        .replace(/index\.html$/, '');
    targets.set(address, file.endsWith('.html') ? readPage(await readFile(file, 'utf8')) : undefined);
  }

  const faults = new Set<string>();
  for (const [address, page] of targets) {
    for (const id of page?.ids.filter((each, index) => page.ids.indexOf(each) !== index) ?? []) {
      faults.add(`${address} uses the anchor #${id} twice. Reword a heading, or give the component its own id.`);
    }
    for (const link of page?.links ?? []) {
      const { origin, pathname, hash } = new URL(link, ORIGIN + address);
      if (origin !== ORIGIN) continue;
      const ids = targets.get(pathname)?.ids ?? [];
      if (!targets.has(pathname))
        faults.add(`${address} links to ${link}, which is not a page. Addresses start and end with a slash.`);
      else if (hash && !ids.includes(decodeURIComponent(hash.slice(1))))
        faults.add(`${address} links to ${link}, but that page has no such anchor. It has: ${ids.join(', ')}.`);
    }
  }
  return [...faults];
}
