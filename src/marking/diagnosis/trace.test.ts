import { expect, test } from 'vitest';
import { Decimal } from '../../calc/decimal';
import { at } from '../../testing/questions';
import { traceFigure } from './trace';

// $5,000 at 4%, monthly, for 3 years is $5,636.36.
const SAVER = at('principal=5000&rate=4&years=3');
const trace = (figure) => traceFigure(SAVER, { value: new Decimal(figure), places: 2 });

test.each([
  ['6164.63', 'Your answer is what 7% gives. The question has 4%.'],
  ['5861.81', 'Your answer is what $5,200 gives. The question has $5,000.'],
  ['5506.58', 'Your answer is what 29 periods give. There are 36.'],
])('%s is traced to one miscopied figure', (figure, says) => {
  expect(trace(figure).causes.map((cause) => cause.says)).toEqual([says]);
});

test('two slips are named in the order that they were made', () => {
  // 5000 × (1 + 4/12)^3
  const { causes } = trace('11851.85');
  expect(causes.map(({ mistake }) => mistake.id)).toEqual(['percent-not-converted', 'years-as-periods']);
});

test.each(['5713.09', '12.50', '0.00'])('%s has no account that luck would not give as easily', (figure) => {
  expect(trace(figure)).toBeUndefined();
});
