import { useLayoutEffect, useState } from 'preact/hooks';
import { inSlices } from './in-slices';

/** Laying out many items at once would hold the page up, however quickly they were made. */
const AT_A_TIME = 2;

/** What `work` has yielded so far. It starts again, after `pauseMs`, whenever `key` changes. */
export function useGradual<Item>(work: () => Iterable<Item>, key: string, pauseMs = 0): Item[] {
  const [made, setMade] = useState<{ key: string; items: Item[] }>();
  useLayoutEffect(() => {
    const stop = new AbortController();
    const show = (items?: Item[]): void => items && setMade({ key, items: [...items] });
    const timer = setTimeout(() => void inSlices(work(), show, stop.signal, AT_A_TIME).then(show), pauseMs);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key]);
  return made?.key === key ? made.items : [];
}
