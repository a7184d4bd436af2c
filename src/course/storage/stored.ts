export const KEY_PREFIX = 'interest-on-interest:';

/** Why a value is not being saved. */
export type Trouble = 'unavailable' | 'damaged' | 'newer';

export type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** How a value is kept as text. */
export interface Format<Value> {
  empty: Value;
  /** Throwing counts as `damaged`. */
  parse: (text: string) => { value: Value } | Trouble;
  write: (value: Value) => string;
}

export interface Stored<Value> {
  read: () => Value;
  trouble: () => Trouble | undefined;
  /** False if it could not be saved, and so lasts only as long as the page. */
  update: (change: (before: Value) => Value) => boolean;
  clear: () => void;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isTexts(value: unknown): boolean {
  return isRecord(value) && Object.values(value).every((text) => typeof text === 'string');
}

/** The usual format: `{ version, value }`. Each version only adds to the one before, so all are read alike. */
export function versioned<Value>(empty: Value, isWhole: (value: unknown) => boolean, latest = 1): Format<Value> {
  return {
    empty,
    parse(text) {
      const { version, value } = JSON.parse(text) as { version: number; value: Value };
      return version >= 1 && version <= latest && isWhole(value) ? { value } : 'damaged';
    },
    write: (value) => JSON.stringify({ version: latest, value }),
  };
}

/**
 * One stored value. Each change reads it afresh, so tabs build on each other's work, and what is damaged or newer is
 * not overwritten. `store` is a function because merely touching `localStorage` throws where it is blocked.
 */
export function stored<Value>(store: () => Store, name: string, format: Format<Value>): Stored<Value> {
  const key = KEY_PREFIX + name;
  let unsaved: ((before: Value) => Value)[] = [];

  function load(): { value: Value } | Trouble {
    const text = orElse(() => store().getItem(key), undefined);
    if (text === undefined) return 'unavailable';
    return text === null ? { value: format.empty } : orElse(() => format.parse(text), 'damaged');
  }

  const withUnsaved = (loaded: { value: Value } | Trouble): Value =>
    unsaved.reduce((value, change) => change(value), typeof loaded === 'string' ? format.empty : loaded.value);

  return {
    read: () => withUnsaved(load()),
    trouble() {
      const loaded = load();
      if (typeof loaded === 'string') return loaded;
      return unsaved.length > 0 ? 'unavailable' : undefined;
    },
    update(change) {
      unsaved.push(change);
      const loaded = load();
      if (typeof loaded === 'string') return false;
      try {
        store().setItem(key, format.write(withUnsaved(loaded)));
        unsaved = [];
        return true;
      } catch {
        return false;
      }
    },
    clear() {
      unsaved = [];
      orElse(() => store().removeItem(key), undefined);
    },
  };
}

function orElse<Result, Fallback extends string | undefined>(
  work: () => Result,
  fallback: Fallback,
): Result | Fallback {
  try {
    return work();
  } catch {
    return fallback;
  }
}
