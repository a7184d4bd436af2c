import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FIRST_SITTING } from '../../course/assignment/sitting';
import { answered, passedCheck, PROGRESS_FORMAT, slipped, tookFinalTest } from '../../course/practice/progress';
import released from '../../testing/progress-file-v1.json';
import firstProgress from '../../testing/progress-v1.json';
import { readProgressFile, writeProgressFile } from './format';
import { mergeProgress, mergeSittings } from './merge';

const read = (changes) => readProgressFile(JSON.stringify({ ...released, ...changes }));
const withProgress = (changes) => ({ progress: { ...released.progress, ...changes } });
const withSitting = (changes) => ({ finalTest: { version: 2, value: { ...released.finalTest.value, ...changes } } });

describe('a progress file', () => {
  test('of version 1 opens whole, and is what the site writes', () => {
    expect(read({})).toEqual({ progress: released.progress, sitting: released.finalTest.value });
    expect(JSON.parse(writeProgressFile(read({})))).toEqual(released);
  });

  test('may hold progress in its first format', () =>
    expect(read({ progress: firstProgress }).progress).toMatchObject({ version: 2, skills: firstProgress.skills }));

  test.each([
    [{ kind: 'other' }, 'foreign'],
    [{ version: 2 }, 'newer'],
    [withProgress({ version: 3 }), 'newer'],
    [{ finalTest: { version: 3 } }, 'newer'],
    [{ version: undefined }, 'damaged'],
    [{ progress: undefined }, 'damaged'],
    [{ finalTest: null }, 'damaged'],
    [withProgress({ finalScore: 11 }), 'damaged'],
    [withProgress({ finalScore: '9' }), 'damaged'],
    [withProgress({ tried: { 'find-time': 'today' } }), 'damaged'],
    [withProgress({ lessons: { saving: { read: true, passed: 3 } } }), 'damaged'],
    [withSitting({ finished: true }), 'damaged'],
    [withSitting({ paper: 0 }), 'damaged'],
  ])('with %j is %s', (changes, refusal) => expect(read(changes)).toBe(refusal));

  test.each([
    ['', 'foreign'],
    ['null', 'foreign'],
    ['Name,Score', 'foreign'],
    [JSON.stringify(released).slice(0, 200), 'damaged'],
  ])('of the text %j is %s', (text, refusal) => expect(readProgressFile(text)).toBe(refusal));
});

describe('merging', () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const problem = fc.nat(150).map(String);
  const change = fc.oneof(
    fc.tuple(name, problem, fc.boolean(), fc.nat()).map((values) => answered(...values)),
    fc.tuple(name, name).map(([lesson, check]) => passedCheck(lesson, check, ['a', 'b'])),
    problem.map((key) => slipped(['a', 'b', 'c'], key)),
    fc.nat(10).map(tookFinalTest),
  );
  const progress = fc
    .array(change, { maxLength: 120, size: 'max' })
    .map((changes) => changes.reduce((before, each) => each(before), PROGRESS_FORMAT.empty));

  test('lowers nothing of either, and changes nothing the second time', () =>
    fc.assert(
      fc.property(progress, progress, (own, other) => {
        const merged = mergeProgress(own, other);
        for (const { lessons, skills, finalScore } of [own, other]) {
          expect(merged.finalScore ?? -1).toBeGreaterThanOrEqual(finalScore ?? -1);
          for (const [slug, { read, passed }] of Object.entries(lessons))
            expect(merged.lessons[slug]).toMatchObject({
              ...(read && { read }),
              passed: expect.arrayContaining(passed),
            });
          for (const [slug, { run, mastered }] of Object.entries(skills))
            expect(merged.skills[slug].run >= run && merged.skills[slug].mastered >= mastered).toBe(true);
        }
        expect(merged.slips).toEqual(expect.arrayContaining(own.slips));
        expect(JSON.stringify(mergeProgress(merged, other))).toBe(JSON.stringify(merged));
      }),
      { seed: 1 },
    ));

  const { work } = released.finalTest.value;
  const blank = (paper) => ({ ...FIRST_SITTING, paper });
  const begun = (paper) => ({ ...blank(paper), work });
  const withAnswers = (...lasts) => ({ ...blank(1), work: { attempts: { ...lasts.map((last) => ({ last })) } } });
  const finished = (paper) => ({ ...begun(paper), finished: work });

  test.each([
    ['a paper under way here, over a later one', begun(1), finished(2), 'own'],
    ['a paper under way here, over the same one finished', begun(1), finished(1), 'own'],
    ['this paper as it was carried on elsewhere', withAnswers('1', ''), withAnswers('1', '2'), 'file'],
    ['a paper under way here, over a longer one that differs', withAnswers('1'), withAnswers('9', '2'), 'own'],
    ['the file’s paper, over none', blank(1), begun(1), 'file'],
    ['a later paper under way, over a result', finished(1), begun(2), 'file'],
    ['a result, over a later blank paper', finished(1), blank(2), 'own'],
    ['a result, over the same paper under way', finished(1), begun(1), 'own'],
    ['a new paper, over an earlier result', blank(2), finished(1), 'own'],
  ])('keeps %s', (_, own, file, kept) => expect(mergeSittings(own, file)).toBe({ own, file }[kept]));
});
