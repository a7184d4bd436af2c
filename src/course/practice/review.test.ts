import { expect, test } from 'vitest';
import { CATALOGUE } from '../../marking/mistakes/catalogue';
import { SKILLS } from './all-skills';
import { drawCatching } from './draw';
import { dueFor, pickForReview } from './review';
import { seededRandom } from './seeded-random';

const DAY = 86_400_000;
const NOW = 100 * DAY;
const progress = {
  skills: {
    'find-rate': { run: 0, mastered: true },
    'find-time': { run: 3, mastered: true },
    'loan-payment': { run: 1, mastered: false },
    'future-value': { run: 3, mastered: true },
  },
  tried: { 'find-rate': NOW, 'find-time': NOW - 14 * DAY, 'future-value': NOW - 13 * DAY },
};

test.each([
  ['find-rate', 'missed'],
  ['find-time', 'stale'],
  ['loan-payment', 'stale'],
  ['future-value', undefined],
  ['present-value', undefined],
])('%s is due: %s', (slug, due) => expect(dueFor(progress, slug, NOW)).toBe(due));

test('a review favours missed skills, then stale ones, and still reaches the rest', () => {
  const random = seededRandom('review');
  const slugs = Array.from({ length: 2000 }, () => pickForReview(SKILLS, progress, NOW, random, false).slug);
  const share = (slug) => slugs.filter((each) => each === slug).length / slugs.length;
  expect(share('find-rate')).toBeCloseTo(1 / 4, 1);
  expect(share('find-time')).toBeCloseTo(1 / 8, 1);
  expect(new Set(slugs).size).toBe(SKILLS.length);
});

test('a problem drawn for a slip is one on which it could be made', () => {
  const mistake = CATALOGUE.find(({ id }) => id === 'quarterly-as-three');
  for (const seed of ['a', 'b', 'c'])
    expect(drawCatching(mistake, SKILLS, seededRandom(seed)).problem.texts.n).toBe('4');
});
