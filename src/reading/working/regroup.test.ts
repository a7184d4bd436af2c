import { expect, test } from 'vitest';
import { evaluate } from '../../text/evaluate';
import { readWorking } from './read-working';
import { regroupings } from './regroup';

const valuesOf = (line) =>
  regroupings(readWorking([line])[0].claims[0].sides[0].expression).map((reading) => evaluate(reading).toNumber());

test.each([
  ['2^3*2', 16, 64],
  ['60/2*3', 90, 10],
  ['60/7-1', 60 / 7 - 1, 10],
  ['9-1/2', 8.5, 4],
  ['18/2^2', 4.5, 81],
  ['(1+1)3', 6, 8],
  ['(1+1)-2', 0, 0.25],
  ['200+5%', 200.05, 210],
])('%s is %d as keyed, and may mean %d', (line, keyed, meant) => {
  const [first, ...others] = valuesOf(line);
  expect(first).toBeCloseTo(keyed, 9);
  expect(others).toContainEqual(expect.closeTo(meant, 9));
});

test('what is plain has one reading', () => expect(valuesOf('7*(1+2)^2')).toEqual([63]));
