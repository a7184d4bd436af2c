const VERSION = 1;

type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

/** One stored value. */
export interface Shelf<Value> {
  read: () => Value;
  /** False if it could not be saved, and so lasts only as long as the page. */
  update: (change: (before: Value) => Value) => boolean;
  clear: () => void;
}

/** Each change reads afresh, so tabs build on each other's work. What is damaged or newer is not overwritten. */
export function shelf<Value>(
  storage: () => Store,
  name: string,
  empty: Value,
  isWhole: (value: unknown) => boolean,
): Shelf<Value> {
  const key = `interest-on-interest:${name}`;
  let unsaved: Value | undefined;

  function load(): Value | undefined {
    try {
      const text = storage().getItem(key);
      if (text === null) return empty;
      const { version, value } = JSON.parse(text) as { version: unknown; value: Value };
      return version === VERSION && isWhole(value) ? value : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    read: () => unsaved ?? load() ?? empty,
    update(change) {
      const stored = load();
      unsaved = change(unsaved ?? stored ?? empty);
      if (stored === undefined) return false;
      try {
        storage().setItem(key, JSON.stringify({ version: VERSION, value: unsaved }));
        unsaved = undefined;
        return true;
      } catch {
        return false;
      }
    },
    clear() {
      unsaved = undefined;
      try {
        storage().removeItem(key);
      } catch {
        // Blocked, so nothing was stored.
      }
    },
  };
}
