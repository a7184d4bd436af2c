import { expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { at } from '../../testing/questions';
import { parseExpression } from '../../text/expression';
import { faultyParts } from './parts';

const SAVER = at('principal=5000&rate=4&years=3');
const faultsIn = (calculation) => faultyParts(parseExpression(calculation), [new Decimal('5636.3594')], SAVER);
const mendsFor = (calculation) => faultsIn(calculation).map(({ mends }) => mends.right.toNumber());

test.each([
  ['5000*(1+0.04/12)^36', []],
  ['5000*(1+0.04/12)^30', [36]],
  ['5200*(1+0.04/12)^36', [5000]],
  ['5000*(1+0.05/12)^30', [0.04, 36]],
])('%s is mended by putting in %j', (calculation, figures) => {
  expect(mendsFor(calculation)).toEqual(figures);
});

test('missing brackets are found before any figure is blamed', () => {
  expect(faultsIn('5000*(1+0.04/12)^12*3')).toMatchObject([{ says: expect.stringContaining('It needs brackets') }]);
});

test('a calculation that no small repair mends blames nothing', () => {
  expect(faultsIn('17+81')).toEqual([]);
});
