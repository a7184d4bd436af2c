import { useLayoutEffect, useState } from 'preact/hooks';
import type { Stored } from '../../course/storage/stored';

export interface LiveStored<Value> {
  value: Value;
  update: (change: (before: Value) => Value) => void;
  clear: () => void;
  isUnsaved: boolean;
}

/** A stored value as state, which follows other tabs too. It is `empty` until the page is live. */
export function useStored<Value>(from: Stored<Value>, empty: Value): LiveStored<Value> {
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
    clear() {
      from.clear();
      show();
    },
  };
}
