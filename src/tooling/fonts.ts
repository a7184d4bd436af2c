import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import subsetFont from 'subset-font';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
/** What the subsets keep. Anything else that a user types is drawn in a system font. */
const KEPT = `${ASCII}\u00a0£€·×÷–—‘’“”…→−≈∣⌊⌋⟹`;
/** Spaces and marks that none of the fonts has, so that a subset loses nothing. */
const LEFT_TO_THE_SYSTEM = '\n\t\u2005\u2009\u200a\u200b\u2061ʸˣ₦₱₹✓';

const SERIF = ['400-normal', '600-normal', '400-italic'].map(
  (style) => `@fontsource/source-serif-4/files/source-serif-4-latin-${style}.woff2`,
);
const MATHS = ['Main-Regular', 'Math-Italic', 'Size1-Regular', 'Size2-Regular', 'Size3-Regular', 'Size4-Regular'].map(
  (face) => `katex/dist/fonts/KaTeX_${face}.woff2`,
);

const OPTIONS = { targetFormat: 'woff2', noHinting: true, keepFeatures: ['kern', 'liga', 'lnum', 'tnum'] } as const;

const { resolve } = createRequire(import.meta.url);

/** KaTeX's stylesheet with only the faces that have a subset, in the one format that every browser takes. */
function mathsStylesheet(css: string): string {
  return css.replace(
    /@font-face\{([^}]*)src:url\(fonts\/([^)]+)\)[^}]*\}/g,
    (_rule, descriptors: string, file: string) =>
      MATHS.some((path) => basename(path) === file)
        ? `@font-face{${descriptors}src:url(./${file}) format("woff2")}`
        : '',
  );
}

/** Writes the subsets, and the stylesheet for the maths ones, where `src/styles` expects them. */
export async function writeFonts(directory: string): Promise<void> {
  await mkdir(directory, { recursive: true });
  for (const path of [...SERIF, ...MATHS])
    await writeFile(join(directory, basename(path)), await subsetFont(await readFile(resolve(path)), KEPT, OPTIONS));
  await writeFile(
    join(directory, 'katex.css'),
    mathsStylesheet(await readFile(resolve('katex/dist/katex.min.css'), 'utf8')),
  );
}

/** A sentence for each character in a built site that the subsets lack. */
export async function findFontFaults(directory: string): Promise<string[]> {
  const known = new Set(KEPT + LEFT_TO_THE_SYSTEM);
  const pages = (await readdir(directory, { recursive: true })).filter((file) => file.endsWith('.html'));
  const faults = new Map<string, string>();
  for (const page of pages) {
    for (const character of new Set((await readFile(join(directory, page), 'utf8')).match(/[^ -~]/gu)))
      if (!known.has(character))
        faults.set(
          character,
          `${page} uses “${character}”, which the fonts lack. Add it to KEPT in src/tooling/fonts.ts.`,
        );
  }
  return [...faults.values()];
}
