import { expect, test } from 'vitest';
import { Decimal } from './decimal';
import { isLevel, traceGap } from './gap';

const trace = (inMonth, years) =>
  traceGap((time) => new Decimal(inMonth(time.times(12).round().toNumber())), new Decimal(years));

test('the peak and the crossing are found to the month, though a long term is only sampled', () => {
  const { peak, crossing, end } = trace((month) => month * (202 - month), 40);
  expect([peak.gap.toNumber(), peak.years.times(12).round().toNumber()]).toEqual([101 * 101, 101]);
  expect([crossing.month, end.gap.toNumber()]).toEqual([202, -480 * 278]);
});

test('a lead that never changes hands has no crossing, and under half a cent is level', () => {
  expect(trace((month) => month, 2).crossing).toBeUndefined();
  expect(isLevel(trace(() => 0.004, 2))).toBe(true);
});
