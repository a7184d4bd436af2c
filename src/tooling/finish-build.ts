import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { findLinkFaults } from './check-links';
import { writeSearchIndex } from './search-index';

/** One file with no dependencies, so that the package installs and runs offline on plain Node 20. */
async function bundleServer(root: URL, directory: string, base: string): Promise<void> {
  await build({
    entryPoints: [fileURLToPath(new URL('src/tooling/serve.ts', root))],
    outfile: join(directory, '_server/serve.mjs'),
    bundle: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    define: { 'import.meta.env.BASE_URL': JSON.stringify(base) },
  });
}

/** What follows the pages: the link check, the search index and the server. */
export function finishBuild(): AstroIntegration {
  let root: URL;
  let base: string;
  return {
    name: 'finish-build',
    hooks: {
      'astro:config:done': ({ config }) => {
        ({ root, base } = config);
      },
      'astro:build:done': async ({ dir }) => {
        const directory = fileURLToPath(dir);
        const faults = await findLinkFaults(directory, base);
        if (faults.length > 0) throw new Error(`Mend these links:\n${faults.join('\n')}`);
        await writeSearchIndex(directory);
        await bundleServer(root, directory, base);
      },
    },
  };
}
