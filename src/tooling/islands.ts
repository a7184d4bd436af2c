import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { Plugin } from 'vite';

declare module 'astro' {
  interface AstroClientDirectives {
    'client:use'?: boolean;
  }
}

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

/** How islands reach the browser: the `client:use` directive, and the lists that components/Preload.astro reads. */
export function islands(): AstroIntegration {
  return {
    name: 'islands',
    hooks: {
      'astro:config:setup': ({ addClientDirective, updateConfig }) => {
        addClientDirective({ name: 'use', entrypoint: './src/tooling/client-use.ts' });
        updateConfig({ vite: { plugins: [listScripts()] } });
      },
    },
  };
}
