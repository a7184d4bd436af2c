import { expect, test } from 'vitest';
import version1 from '../../testing/progress-v1.json';
import version2 from '../../testing/progress-v2.json';
import { stored } from '../storage/stored';
import { answered, commonestSlips, levelFor, passedCheck, PROGRESS_FORMAT, slipped } from './progress';

const KEY = 'interest-on-interest:progress';

const progressStore = (storage) => stored(storage, 'progress', PROGRESS_FORMAT);

function storageHolding(text) {
  const items = new Map(text === undefined ? [] : [[KEY, text]]);
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

const refuse = () => {
  throw new Error('refused');
};

test('version 1 loads whole, and saving keeps what it does not touch', () => {
  const storage = storageHolding(JSON.stringify({ ...version1, addedLater: 1 }));
  const store = progressStore(() => storage);
  expect(store.read()).toMatchObject({ ...version1, version: 2 });
  store.update(answered('effective-rate', 'a', true, 99));
  expect(JSON.parse(storage.getItem(KEY))).toEqual({
    ...version1,
    version: 2,
    met: ['a'],
    tried: { 'effective-rate': 99 },
    slips: [],
    addedLater: 1,
    skills: { ...version1.skills, 'effective-rate': { run: 3, mastered: true } },
  });
});

test('help ends a run, but not mastery', () => {
  const storage = storageHolding();
  const store = progressStore(() => storage);
  let count = 0;
  for (const unaided of [true, true, false, true, true])
    store.update(answered('find-rate', `problem ${count++}`, unaided));
  expect(store.read().skills['find-rate']).toEqual({ run: 2, mastered: false });
  for (const unaided of [true, false]) store.update(answered('find-rate', `problem ${count++}`, unaided));
  expect(store.read().skills['find-rate']).toEqual({ run: 0, mastered: true });
});

test('version 2 loads unchanged', () => {
  expect(progressStore(() => storageHolding(JSON.stringify(version2))).read()).toEqual(version2);
});

test('a problem counts once, so not after its solution was seen either', () => {
  const storage = storageHolding();
  const turns = [
    ['seen', false],
    ['seen', true],
    ['new', true],
    ['new', true],
    ['new', false],
  ];
  // A new store for each turn, as after a reload.
  for (const [problem, unaided] of turns) progressStore(() => storage).update(answered('find-rate', problem, unaided));
  expect(progressStore(() => storage).read().skills['find-rate']).toEqual({ run: 1, mastered: false });
});

test.each([
  [0, false, 0],
  [1, false, 1],
  [2, false, 2],
  [0, true, 1],
  [7, true, 2],
])('a run of %i, mastered %s, draws at level %i', (run, mastered, level) =>
  expect(levelFor({ run, mastered })).toBe(level),
);

test('two tabs keep each other’s work', () => {
  const storage = storageHolding();
  const [first, second] = [progressStore(() => storage), progressStore(() => storage)];
  second.read();
  first.update(passedCheck('saving', 'only', ['only']));
  second.update(passedCheck('borrowing', 'only', ['only']));
  expect(Object.keys(first.read().lessons)).toEqual(['saving', 'borrowing']);
});

test.each([
  ['{"version":1,"lessons"', 'damaged'],
  ['null', 'damaged'],
  ['{"version":1,"lessons":[],"skills":{}}', 'damaged'],
  ['{"version":1,"lessons":{},"skills":{"a":{"run":-1,"mastered":true}}}', 'damaged'],
  ['{"version":3}', 'newer'],
])('%s is left as it is', (text, trouble) => {
  const storage = storageHolding(text);
  const store = progressStore(() => storage);
  store.update(passedCheck('saving', 'only', ['only']));
  expect(storage.getItem(KEY)).toBe(text);
  expect({ progress: store.read(), trouble: store.trouble() }).toMatchObject({
    trouble,
    progress: { lessons: { saving: { read: true } } },
  });
});

test.each([
  ['blocked', refuse],
  ['full', () => ({ ...storageHolding(), setItem: refuse })],
])('%s storage keeps progress for the life of the page', (_name, storage) => {
  const store = progressStore(storage);
  store.update(passedCheck('saving', 'only', ['only']));
  expect({ progress: store.read(), trouble: store.trouble() }).toMatchObject({
    trouble: 'unavailable',
    progress: { lessons: { saving: { read: true } } },
  });
  store.clear();
  expect(store.read().lessons).toEqual({});
});

test('a slip counts once on a problem, and old ones drop out', () => {
  const storage = storageHolding();
  const store = progressStore(() => storage);
  const turns = [
    [['a'], 'one'],
    [['a', 'b'], 'one'],
    [['b'], 'two'],
    [['c'], 'two'],
  ];
  for (const [ids, problem] of turns) store.update(slipped(ids, problem));
  expect(commonestSlips(store.read())).toEqual([
    ['b', 2],
    ['c', 1],
    ['a', 1],
  ]);
  for (let problem = 0; problem < 60; problem++) store.update(slipped(['d'], String(problem)));
  expect(commonestSlips(store.read())).toEqual([['d', 60]]);
});
