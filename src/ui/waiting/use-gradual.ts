import { useLayoutEffect, useState } from 'preact/hooks';
import { inSlices } from './in-slices';

/**
 * What `work` has yielded so far. It starts again, after `pauseMs`, whenever `key` changes.
 * Items come `atATime`: laying out many at once would hold the page up, and a frame for each would slow the work.
 */
export function useGradual<Item>(work: () => Iterable<Item>, key: string, pauseMs = 0, atATime = 2): Item[] {
  const [made, setMade] = useState<{ key: string; items: Item[] }>();
  useLayoutEffect(() => {
    const stop = new AbortController();
    const show = (items?: Item[]): void => items && setMade({ key, items: [...items] });
    const showBatch = (items: Item[]): void => show(items.length % atATime === 0 ? items : undefined);
    const timer = setTimeout(() => void inSlices(work(), showBatch, stop.signal, atATime).then(show), pauseMs);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key]);
  return made?.key === key ? made.items : [];
}
