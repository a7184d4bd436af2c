import { expect, test } from 'vitest';
import { readWorking } from '../../reading/working/read-working';
import { at } from '../../testing/questions';
import { soundEntries } from './flow';
import { followWorking } from './follow-working';

const SAVER = at('principal=5000&rate=4&years=3');

function soundLines(lines) {
  const entries = [...followWorking(readWorking(lines), SAVER)].at(-1);
  return [...soundEntries(entries, [], SAVER)].map(({ line }) => line + 1).sort();
}

test('the figures of the usual route are sound', () => {
  expect(soundLines(['12 × 3 = 36', '0.04 / 12 = 0.00333333'])).toEqual([1, 2]);
});

test('a figure of another route is sound once it leads to a true one', () => {
  expect(soundLines(['1.0033333333^18 = 1.06173060', '1.06173060^2 = 1.12727187'])).toEqual([1, 2]);
});

test('true arithmetic that leads nowhere is not, and nor is false arithmetic', () => {
  expect(soundLines(['17 + 81 = 98', '12 × 3 = 15'])).toEqual([]);
});
