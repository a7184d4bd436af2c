import { isRecord, KEY_PREFIX, stored, versioned, type Stored } from '../storage/stored';

// The hand-ins that a teacher has collected. Tabs may write at once, so each hand-in has a key of its own.

export interface Received {
  code: string;
  /** The currency that its link named. */
  currency?: string;
  /** The teacher has said that the hand-ins under its name are from different people. */
  isSplit?: boolean;
}

export interface Inbox {
  /** In the order that they came. */
  read: () => Received[];
  /** Adds or changes them. False if any could not be saved, and so lasts only as long as the page. */
  put: (handIns: Received[]) => boolean;
  remove: (codes: string[]) => void;
}

type Entry = Omit<Received, 'code'> & { added: number };

const NAME_PREFIX = 'hand-in:';
const ENTRY = versioned<Entry | undefined>(undefined, (value) => isRecord(value) && typeof value.added === 'number');
const CODES = versioned<string[]>(
  [],
  (value) => Array.isArray(value) && value.every((code) => typeof code === 'string'),
);

export function inboxIn(store: () => Storage): Inbox {
  /** Earlier releases kept every hand-in under this one key. It is still read, and never added to. */
  const released = stored(store, 'results', CODES);
  // Each is kept, since it holds its hand-in where storage is blocked.
  const entries = new Map<string, Stored<Entry | undefined>>();

  function entryFor(code: string): Stored<Entry | undefined> {
    const entry = entries.get(code) ?? stored(store, NAME_PREFIX + code, ENTRY);
    entries.set(code, entry);
    return entry;
  }

  function storedCodes(): string[] {
    if (released.trouble() === 'unavailable') return [];
    const prefix = KEY_PREFIX + NAME_PREFIX;
    return Object.keys(store()).flatMap((key) => (key.startsWith(prefix) ? key.slice(prefix.length) : []));
  }

  return {
    read() {
      const earlier = new Set(released.read());
      const all = [...new Set([...earlier, ...entries.keys(), ...storedCodes()])].flatMap((code) => {
        const entry = entryFor(code).read() ?? (earlier.has(code) ? { added: 0 } : undefined);
        return entry ? { ...entry, code } : [];
      });
      return all.sort((a, b) => a.added - b.added);
    },
    put(handIns) {
      const now = Date.now();
      const saved = handIns.map(({ code, currency, isSplit }, place) =>
        entryFor(code).update((before) => ({ added: before?.added ?? now + place, currency, isSplit })),
      );
      return saved.every(Boolean);
    },
    remove(codes) {
      for (const code of codes) entryFor(code).clear();
      const left = released.read().filter((code) => !codes.includes(code));
      if (left.length < released.read().length) released.update(() => left);
    },
  };
}
