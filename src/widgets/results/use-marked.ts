import { useEffect, useMemo, useState } from 'preact/hooks';
import { decodeHandIn, isDamaged, type Damaged } from '../../assignment/hand-in';
import { handInMarker, type MarkedHandIn } from '../../assignment/mark-hand-in';
import type { Library } from '../../assignment/problems';
import { NoAnswer } from '../../calc/limits';
import { useCurrency } from '../currency/Local';
import { safely } from '../parts/Guard';

/** Work is done in slices no longer than this, with the page free in between. */
const SLICE_MS = 30;

/** Unlike a timer, this is not slowed in a tab that is out of sight. */
function pause(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });
}

export interface Marked {
  handIns: MarkedHandIn[];
  unmarkable: Damaged[];
  /** Set while the work goes on. */
  done?: number;
}

export function useMarked(codes: string[], library: Library): Marked {
  const currency = useCurrency();
  const { markHandIn, known } = useMemo(
    () => ({ markHandIn: handInMarker(library, currency), known: new Map<string, MarkedHandIn | Damaged>() }),
    [currency],
  );
  const [marked, setMarked] = useState<Marked>({ handIns: [], unmarkable: [] });

  useEffect(() => {
    let isCurrent = true;
    let sliceEnds = performance.now() + SLICE_MS;

    async function markOne(code: string, done: number): Promise<void> {
      const handIn = decodeHandIn(code);
      if (isDamaged(handIn)) return void known.set(code, handIn);
      const marking = markHandIn(handIn);
      while (isCurrent) {
        const step = safely(() => marking.next());
        if (step instanceof NoAnswer) return void known.set(code, { name: handIn.name, fault: 'unusable' });
        if (step.done) return void known.set(code, step.value);
        if (performance.now() < sliceEnds) continue;
        setMarked((before) => (before.done === done ? before : { ...before, done }));
        await pause();
        sliceEnds = performance.now() + SLICE_MS;
      }
    }

    async function markAll(): Promise<void> {
      for (const [done, code] of codes.entries()) if (isCurrent && !known.has(code)) await markOne(code, done);
      const all = codes.flatMap((code) => known.get(code) ?? []);
      if (isCurrent)
        setMarked({
          handIns: all.filter((each) => 'problems' in each),
          unmarkable: all.filter((each) => 'fault' in each),
        });
    }

    void markAll();
    return () => void (isCurrent = false);
  }, [codes, known]);
  return marked;
}
