import { expect, test } from 'vitest';
import { suspended } from '../../testing/assignments-v3.json';
import { readSuspended, writeSuspended } from './suspend-data';

const { work, version1, version2 } = suspended;

test('version 1 names no assignment, so it resumes in any, with no score', () =>
  expect(readSuspended(version1, 'any')).toEqual({ work }));

test('version 2 resumes only in its own assignment', () => {
  expect(readSuspended(version2, 'abc123')).toEqual({ work, score: 2 });
  expect(readSuspended(version2, 'other')).toEqual({ work: { attempts: {} }, isOthers: true });
});

test.each(['', 'page=4|done', '{"a":1}'])('%j, from another package, is no work', (data) =>
  expect(readSuspended(data, 'abc123').work).toEqual({ attempts: {} }),
);

test('answers are kept when what is typed among the steps does not fit', () => {
  const typed = { one: Array.from({ length: 900 }, (_, index) => Math.sin(index).toFixed(9)).join() };
  const full = { ...work, attempts: { ...work.attempts, 0: { ...work.attempts[0], steps: { typed, checked: {} } } } };
  expect(readSuspended(writeSuspended({ work: full }, 'abc123'), 'abc123').work).toEqual(work);
});
