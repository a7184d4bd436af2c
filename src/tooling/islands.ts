import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';

/** For each island's name, the addresses of its script and of everything that the script imports. */
export type ScriptsByIsland = Record<string, string[]>;

/** The browser's code is bundled before the pages are rendered, so they can read this. */
export const SCRIPTS_FILE = '.astro/island-scripts.json';

function listScripts(): Plugin {
  return {
    name: 'list-island-scripts',
    applyToEnvironment: ({ name }) => name === 'client',
    async generateBundle(_options, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const scripts: ScriptsByIsland = {};
      for (const { name, fileName } of chunks.filter(({ isEntry }) => isEntry)) {
        const needed = new Set([fileName]);
        for (const file of needed)
          for (const imported of chunks.find((chunk) => chunk.fileName === file)?.imports ?? []) needed.add(imported);
        scripts[name] = [...needed];
      }
      await mkdir(dirname(SCRIPTS_FILE), { recursive: true });
      await writeFile(SCRIPTS_FILE, JSON.stringify(scripts));
    },
  };
}

/** Astro wakes only a component that a template names, so each "try it" widget is given a template of its own. */
async function writeTryItIslands(root: URL): Promise<void> {
  const folder = new URL('.astro/try-it/', root);
  const files = await readdir(new URL('src/features/lesson/try-it/', root));
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  for (const id of files.flatMap((file) => /^(.*)\.tsx$/.exec(file)?.[1] ?? [])) {
    const island = `<Widget client:visible={{ rootMargin: '200px' }} {...Astro.props} />`;
    await writeFile(
      new URL(`${id}.astro`, folder),
      `---\nimport Widget from '../../src/features/lesson/try-it/${id}';\n---\n${island}`,
    );
  }
}

/** How islands reach the browser: a lesson's widgets, and the lists that site/widgets/Preload.astro reads. */
export function islands(): AstroIntegration {
  return {
    name: 'islands',
    hooks: {
      'astro:config:setup': async ({ config, updateConfig }) => {
        await writeTryItIslands(config.root);
        updateConfig({ vite: { plugins: [listScripts()] } });
      },
    },
  };
}
