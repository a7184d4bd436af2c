import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import subsetFont from 'subset-font';

const between = (first: number, last: number): string =>
  String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const ASCII = between(0x20, 0x7e);
const WESTERN_ACCENTS = between(0xc0, 0xff);
/** What the site's own text may use. A character that no subset keeps is drawn in a system font. */
const KEPT = `${ASCII}\u00a0£€·×÷–—‘’“”…→−≈∣⌊⌋⟹`;
/** Spaces and marks that none of the fonts has, so that a subset loses nothing. */
const LEFT_TO_THE_SYSTEM = '\n\t\u2005\u2009\u200a\u200b\u2061ʸˣ₦₱₹✓';

interface Face {
  file: string;
  /** Its `@font-face` descriptors. */
  css: string;
  /** Nearly all that is ever drawn in it. The rest is a second file, which a page fetches only if it has to. */
  usual?: string;
  /** Kept as well, for the names and titles that people type. */
  typed?: string;
}

const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';

const serif = (weight: number, style: string): Face => ({
  file: `@fontsource/source-serif-4/files/source-serif-4-latin-${weight}-${style}.woff2`,
  css: `font-family:'Source Serif';font-weight:${weight};font-style:${style};font-display:swap`,
  typed: WESTERN_ACCENTS,
});
const maths = (family: string, style: 'Regular' | 'Italic'): Face => ({
  file: `katex/dist/fonts/KaTeX_${family}-${style}.woff2`,
  css: `font-family:KaTeX_${family};font-style:${style === 'Italic' ? 'italic' : 'normal'};font-display:block`,
});

const FACES: Face[] = [
  serif(400, 'normal'),
  serif(600, 'normal'),
  { ...serif(400, 'italic'), usual: ` ${LOWER_CASE}` },
  { ...maths('Main', 'Regular'), usual: ' \u00a00123456789$%()+,./=×÷→−≈AEPRYacdeilnprsty' },
  { ...maths('Math', 'Italic'), usual: ' ABDFGIMNPeinrt' },
  ...['Size1', 'Size2', 'Size3', 'Size4'].map((size) => maths(size, 'Regular')),
];

const OPTIONS = { targetFormat: 'woff2', noHinting: true, keepFeatures: ['kern', 'liga', 'lnum', 'tnum'] } as const;

const { resolve } = createRequire(import.meta.url);

/** Runs of neighbours are joined, which keeps the stylesheet short. */
function unicodeRange(characters: string): string {
  const codes = new Set([...characters].map((character) => character.charCodeAt(0)));
  const starts = [...codes].filter((code) => !codes.has(code - 1));
  const runs = starts.map((start) => {
    let end = start;
    while (codes.has(end + 1)) end++;
    return `U+${start.toString(16)}-${end.toString(16)}`;
  });
  return runs.join();
}

/** Writes a face's subsets, and returns their `@font-face` rules. */
async function writeFace({ file, css, usual = KEPT, typed = '' }: Face, directory: string): Promise<string> {
  const font = await readFile(resolve(file));
  const write = async (name: string, characters: string): Promise<string> => {
    await writeFile(join(directory, name), await subsetFont(font, characters, OPTIONS));
    return `@font-face{${css};src:url(./${name}) format("woff2");unicode-range:${unicodeRange(characters)}}`;
  };
  const rest = [...new Set(KEPT + typed)].filter((character) => !usual.includes(character)).join('');
  return (await write(basename(file), usual)) + (rest && (await write(`${basename(file, '.woff2')}-rest.woff2`, rest)));
}

/** Writes the subsets, their stylesheet, and KaTeX's without its own fonts, where `src/styles` expects them. */
export async function writeFonts(directory: string): Promise<void> {
  await mkdir(directory, { recursive: true });
  const rules: string[] = [];
  for (const face of FACES) rules.push(await writeFace(face, directory));
  await writeFile(join(directory, 'faces.css'), rules.join('\n'));
  const katex = await readFile(resolve('katex/dist/katex.min.css'), 'utf8');
  await writeFile(join(directory, 'katex.css'), katex.replace(/@font-face\{[^}]*\}/g, ''));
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
