import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Decimal } from './decimal';
import { logarithm, raise } from './powers';

test('a root that is exact stays exact', () => {
  expect(raise(new Decimal('1.21'), new Decimal('0.5')).toFixed()).toBe('1.1');
  expect(raise(new Decimal(16), new Decimal('0.75')).toFixed()).toBe('8');
});

test('every digit agrees with decimal.js working alone', () => {
  const ratio = fc
    .tuple(fc.integer({ min: 1, max: 99_999 }), fc.integer({ min: 7, max: 9999 }))
    .map(([over, under]) => new Decimal(over).div(under));
  fc.assert(
    fc.property(
      ratio,
      ratio,
      (base, exponent) => raise(base, exponent).eq(base.pow(exponent)) && logarithm(base).eq(base.ln()),
    ),
    { seed: 1, numRuns: 200 },
  );
});
