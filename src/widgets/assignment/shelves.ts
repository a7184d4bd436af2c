import { useLayoutEffect, useState } from 'preact/hooks';
import { toQuery } from '../../address/query';
import { nameKey, type Assignment } from '../../assignment/assignment';
import type { Attempt } from '../../assignment/hand-in';
import { shelf, type Shelf } from '../../assignment/shelf';
import type { Texts } from '../../notation/givens';
import { hash } from '../../practice/seeded-random';

export interface SavedAttempt extends Attempt {
  /** The answer as it was when it was last checked. */
  checked?: string;
  /** How many steps have been asked for. `hints` counts those, and the values shown too. */
  stepsShown?: number;
}

export interface Work {
  /** By the problem's place, counted from 0. */
  attempts: Record<number, SavedAttempt>;
  /** How many times it has been handed in. */
  handIns?: number;
}

const local = (): Storage => localStorage;
const isText = (value: unknown): boolean => typeof value === 'string';
const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isListOf = (isItem: (item: unknown) => boolean) => (value: unknown) =>
  Array.isArray(value) && value.every(isItem);
const isAttempt = (value: unknown): boolean =>
  isObject(value) && isText(value.first) && isText(value.last) && Number.isInteger(value.hints);
const isWork = (value: unknown): boolean =>
  isObject(value) && isObject(value.attempts) && Object.values(value.attempts).every(isAttempt);
const idOf = ({ address }: Assignment): string => (hash(toQuery(address)) >>> 0).toString(36);

export const choicesShelf = shelf<Texts>(
  local,
  'homework',
  {},
  (value) => isObject(value) && Object.values(value).every(isText),
);
export const resultsShelf = shelf<string[]>(local, 'results', [], isListOf(isText));

const workShelves = new Map<string, Shelf<Work>>();

/** Each student's work is under their own name, so the next one neither sees nor erases it. */
export function workShelf(assignment: Assignment, name: string): Shelf<Work> {
  const key = `work:${idOf(assignment)}:${nameKey(name)}`;
  // The same shelf each time, since it holds the work where storage is blocked.
  const known = workShelves.get(key) ?? shelf<Work>(local, key, { attempts: {} }, isWork);
  workShelves.set(key, known);
  return known;
}

/** Who is working in this tab. It outlasts a reload, and goes with the tab. */
export function studentShelf(assignment: Assignment): Shelf<string> {
  return shelf(() => sessionStorage, `student:${idOf(assignment)}`, '', isText);
}

export function canSave(): boolean {
  const probe = shelf(local, 'probe', '', isText);
  const isSaved = probe.update(() => 'probe');
  probe.clear();
  return isSaved;
}

export interface Shelved<Value> {
  value: Value;
  update: (change: (before: Value) => Value) => void;
  clear: () => void;
  isUnsaved: boolean;
}

/** A shelf as state, which follows other tabs too. It is `empty` until the page is live. */
export function useShelf<Value>(from: Shelf<Value>, empty: Value): Shelved<Value> {
  const [state, setState] = useState({ from, value: empty, isUnsaved: false });
  const show = (isUnsaved = false): void => setState({ from, value: from.read(), isUnsaved });
  useLayoutEffect(() => {
    const follow = (): void => show();
    follow();
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [from]);
  return {
    value: state.from === from ? state.value : empty,
    isUnsaved: state.isUnsaved,
    update: (change) => show(!from.update(change)),
    clear: () => show(void from.clear()),
  };
}
