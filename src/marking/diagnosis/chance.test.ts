import { expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { chanceAmong, strengthOf } from './chance';

test.each([
  [1 / 2000, 'finding'],
  [1 / 1900, 'possibility'],
  [1 / 200, 'possibility'],
  [1 / 190, undefined],
])('a match that luck gives with a chance of %d is a %s', (chance, strength) =>
  expect(strengthOf(chance)).toBe(strength),
);

test('the chance is the share of nearby figures that some other candidate would match', () => {
  // Two others lie among the 40 whole numbers within 2% of 1,000.
  const candidates = [1000, 990, 1015, 5000].map((value) => new Decimal(value));
  expect(chanceAmong(candidates, { value: new Decimal(1000), places: 0 })).toBeCloseTo(2 / 40, 9);
  expect(chanceAmong(candidates, { value: new Decimal(1000), places: 2 })).toBeCloseTo(2 / 4000, 9);
});
