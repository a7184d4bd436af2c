import type { AstroIntegration } from 'astro';
import { build } from 'esbuild';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findLinkFaults } from './check-links';
import { findStyleFaults } from './check-styles';
import { findFontFaults, writeFonts } from './fonts';
import { writeOfflineCopy } from './offline-copy';
import { bundleScormPlayer } from './scorm-player';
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
    // Its libraries are CommonJS, and need this to reach Node's own modules.
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
    define: { 'import.meta.env.BASE_URL': JSON.stringify(base) },
  });
}

/** Checks the built pages, and writes what goes with them. The offline copy lists the rest, so it follows them. */
export function finishBuild(oldestBrowsers: string[]): AstroIntegration {
  let root: URL;
  let base: string;
  return {
    name: 'finish-build',
    hooks: {
      'astro:config:setup': ({ config }) => writeFonts(fileURLToPath(new URL('.astro/fonts', config.root))),
      'astro:config:done': ({ config }) => {
        ({ root, base } = config);
      },
      'astro:build:done': async ({ dir }) => {
        const directory = fileURLToPath(dir);
        const faults = [
          ...(await findLinkFaults(directory, base)),
          ...(await findFontFaults(directory)),
          ...(await findStyleFaults(root, directory, oldestBrowsers)),
        ];
        if (faults.length > 0) throw new Error(`Mend these:\n${faults.join('\n')}`);
        await writeSearchIndex(directory);
        await bundleScormPlayer(root, directory, oldestBrowsers);
        await writeOfflineCopy(root, directory, base, oldestBrowsers);
        await bundleServer(root, directory, base);
      },
    },
  };
}
