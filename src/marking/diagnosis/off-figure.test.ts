import { expect, test } from 'vitest';
import { parseExpression } from '../../text/expression';
import { miscalculation } from './off-figure';

test.each([
  ['1-0.92878', '0.7122', '1 − 0.92878 is 0.07122, not 0.7122. A zero was lost.'],
  ['25*48', '120', '25 × 48 is 1,200, not 120. The point is in the wrong place.'],
  ['1200+34', '1243', '1,200 + 34 is 1,234, not 1,243. Two digits are swapped.'],
  ['1200+34', '1284', '1,200 + 34 is 1,234, not 1,284. One digit is off.'],
  ['12*3', '15', '12 × 3 is 36, not 15.'],
])('%s = %s', (calculation, result, says) => {
  expect(miscalculation(parseExpression(calculation), parseExpression(result))).toBe(says);
});
