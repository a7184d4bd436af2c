import { transformSync } from 'esbuild';

const sources = import.meta.glob<string>('./inline/*.ts', { query: '?raw', import: 'default', eager: true });

/** What must run before a page's other scripts, or where they cannot. It goes in every page, so it can import nothing. */
export const INLINE_SCRIPT: string = transformSync(Object.values(sources).join('\n'), {
  loader: 'ts',
  format: 'iife',
  target: 'es2019',
  charset: 'utf8',
  minify: true,
}).code;
