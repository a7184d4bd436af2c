/** Work is done in slices about this long, with the page free in between. */
const SLICE_MS = 25;

/** Unlike a timer, this is not slowed in a tab that is out of sight. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });
}

/**
 * Collects what `work` yields, without holding the page up. `onProgress` hears of it at each pause.
 * Resolves to undefined if `signal` stops it.
 */
export async function inSlices<Item>(
  work: Iterable<Item>,
  onProgress: (soFar: Item[]) => void,
  signal?: AbortSignal,
  mostInASlice = Infinity,
): Promise<Item[] | undefined> {
  const items: Item[] = [];
  let sliceEnds = performance.now() + SLICE_MS;
  for (const item of work) {
    items.push(item);
    if (performance.now() < sliceEnds && items.length % mostInASlice !== 0) continue;
    onProgress(items);
    await pause();
    if (signal?.aborted) return undefined;
    sliceEnds = performance.now() + SLICE_MS;
  }
  return items;
}
