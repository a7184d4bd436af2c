import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

/** One plain script and one stylesheet with its fonts inside, since an LMS serves neither modules nor the site's paths. */
export async function bundleScormPlayer(root: URL, directory: string, target: string[]): Promise<void> {
  await build({
    root: fileURLToPath(root),
    configFile: false,
    publicDir: false,
    logLevel: 'warn',
    // Each package says where the site is, for its links to lessons.
    define: { 'import.meta.env.BASE_URL': 'document.documentElement.dataset.site' },
    build: {
      outDir: join(directory, 'scorm'),
      target,
      lib: {
        entry: 'src/site/scorm-player.tsx',
        name: 'player',
        formats: ['iife'],
        fileName: () => 'player.js',
        cssFileName: 'player',
      },
    },
  });
}
