import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import subsetFont from 'subset-font';

const between = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

const ASCII = between(0x20, 0x7e);
const WESTERN_ACCENTS = between(0xc0, 0xff);
/** What the site's own text may use. A character that no subset keeps is drawn in a system font. */
const KEPT = `${ASCII}\u00a0£€·×÷–—‘’“”…→−≈⌊⌋⟹√⁻⁰¹²³⁴⁵⁶⁷⁸⁹`;
/** Spaces and marks that none of the fonts has, so that a subset loses nothing. */
const LEFT_TO_THE_SYSTEM = '\n\t\u2005\u2009\u200a\u200b\u2061ʸˣ₦₱₹✓';

interface Face {
  file: string;
  /** The layout features to keep. */
  features: string[];
  /** Its `@font-face` descriptors. */
  css: string;
  /** Nearly all that is ever drawn in it. The rest is a second file, which a page fetches only if it has to. */
  usual?: string;
  /** Kept as well, for the names and titles that people type. */
  typed?: string;
}

const LOWER_CASE = 'abcdefghijklmnopqrstuvwxyz';

const EVERYDAY = `${ASCII.replace(/["&*<>@[\\\]_`{|}~]/g, '')}\u00a0£€·×÷–—’“”…−≈`;

const serif = (weight: number, style: string): Face => ({
  file: `@fontsource/source-serif-4/files/source-serif-4-latin-${weight}-${style}.woff2`,
  css: `font-family:'Source Serif';font-weight:${weight};font-style:${style};font-display:swap`,
  features: ['kern', 'tnum'],
  usual: EVERYDAY,
  typed: WESTERN_ACCENTS,
});
/** Enlarged to Arial's width, so that lines break in the same places before and after it arrives. Kerning would add a quarter to its size. */
const sans = (weight: number): Face => ({
  file: `@fontsource/source-sans-3/files/source-sans-3-latin-${weight}-normal.woff2`,
  css: `font-family:'Source Sans';font-weight:${weight};font-display:swap;size-adjust:108%`,
  features: [],
  usual: `${EVERYDAY}&"{}`,
  typed: WESTERN_ACCENTS,
});
/** MathML draws a lone letter from Unicode's mathematical italics, where h has a place of its own. */
const ITALICS = [...between(0x1d434, 0x1d467)];
const italic = (letters: string): string =>
  [...letters].map((letter) => ITALICS[(LOWER_CASE.toUpperCase() + LOWER_CASE).indexOf(letter)]).join('');

const FACES: Face[] = [
  serif(400, 'normal'),
  serif(600, 'normal'),
  sans(400),
  sans(600),
  { ...serif(400, 'italic'), features: [], usual: ` -${LOWER_CASE}` },
  {
    file: '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2',
    css: 'font-family:Maths;font-display:block',
    features: ['ssty'],
    // Brackets stretch only in the file that is first found, so they and the root sign go here.
    usual: ` \u00a00123456789$%()+,./=|…×÷→−≈⌊⌋⟹√ABDEFGIMNPRYacdeilnprsty${italic('ABDFGIMNPeinrt')}`,
    typed: `${ITALICS.join('')}ℎ`,
  },
];
const { resolve } = createRequire(import.meta.url);

/** Runs of neighbours are joined, which keeps the stylesheet short. */
function unicodeRange(characters: string): string {
  const codes = new Set([...characters].map((character) => character.codePointAt(0) ?? 0));
  const starts = [...codes].filter((code) => !codes.has(code - 1));
  const runs = starts.map((start) => {
    let end = start;
    while (codes.has(end + 1)) end++;
    return `U+${start.toString(16)}-${end.toString(16)}`;
  });
  return runs.join();
}

/** Writes a face's subsets, and returns their `@font-face` rules. */
async function writeFace({ file, features, css, usual = KEPT, typed = '' }: Face, directory: string): Promise<string> {
  const font = await readFile(resolve(file));
  const write = async (name: string, characters: string): Promise<string> => {
    const options = { targetFormat: 'woff2', noHinting: true, keepFeatures: features } as const;
    await writeFile(join(directory, name), await subsetFont(font, characters, options));
    return `@font-face{${css};src:url(./${name}) format("woff2");unicode-range:${unicodeRange(characters)}}`;
  };
  const rest = [...new Set(KEPT + typed)].filter((character) => !usual.includes(character)).join('');
  return (await write(basename(file), usual)) + (rest && (await write(`${basename(file, '.woff2')}-rest.woff2`, rest)));
}

/** Writes the subsets and their stylesheet where `src/site/styles` expects them. */
export async function writeFonts(directory: string): Promise<void> {
  await mkdir(directory, { recursive: true });
  const rules: string[] = [];
  for (const face of FACES) rules.push(await writeFace(face, directory));
  await writeFile(join(directory, 'faces.css'), rules.join('\n'));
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
