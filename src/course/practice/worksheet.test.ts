import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { PUBLISHED } from '../../testing/published-work';
import released from '../../testing/worksheet-v1.json';
import { parseQuery, toQuery } from '../../text/query';
import { skillNamed, SKILLS } from './all-skills';
import { readSheetSettings, SHEET_DEFAULTS, sheetProblems } from './worksheet';

// The fixture records what teachers' links give. If a test here fails, mend the code and not the fixture.

const sheetAt = (query, skills = SKILLS) => [
  ...sheetProblems(readSheetSettings({ ...SHEET_DEFAULTS, ...parseQuery(query) }, skills).settings, 'A', PUBLISHED),
];
const promptsOf = (sheet) => sheet.map(({ question }) => question.prompt);

test('a released address gives its released problems', () => {
  expect(promptsOf(sheetAt(released.query))).toEqual(released.prompts);
});

test('adding a skill, wherever it sorts, changes no sheet', () => {
  const added = { ...skillNamed('future-value'), slug: 'a-new-skill' };
  expect(promptsOf(sheetAt(released.query, [added, ...SKILLS].reverse()))).toEqual(released.prompts);
});

test.each(Object.entries(released.digests))('200 draws of %s are as released', (slug, digest) => {
  const settings = { skills: [skillNamed(slug)], count: 50, seed: 'released' };
  const drawn = ['A', 'B', 'C', 'D'].flatMap((version) => [...sheetProblems(settings, version, PUBLISHED)]);
  expect(
    createHash('sha256')
      .update(drawn.map(({ texts }) => toQuery(texts)).join())
      .digest('hex')
      .slice(0, 16),
  ).toBe(digest);
});

test('every skill has its draws pinned', () => {
  expect(Object.keys(released.digests).sort()).toEqual(SKILLS.map(({ slug }) => slug).sort());
});

test.each([
  [{ count: '0' }, 'count'],
  [{ count: '2.5' }, 'count'],
  [{ versions: '5' }, 'versions'],
  [{ skills: '' }, 'skills'],
  [{ seed: ' ' }, 'seed'],
  [{ title: 'x'.repeat(201) }, 'title'],
])('%j is refused', (texts, name) => {
  const { settings, errors } = readSheetSettings({ ...SHEET_DEFAULTS, ...texts }, SKILLS);
  expect([settings, Object.keys(errors)]).toEqual([undefined, [name]]);
});
