import { useEffect, useMemo, useState } from 'preact/hooks';
import { decodeHandIn, isDamaged, type Damaged } from '../../../course/assignment/hand-in';
import { handInMarker, type MarkedHandIn } from '../../../course/assignment/mark-hand-in';
import type { Library } from '../../../course/assignment/problems';
import { useCurrency } from '../../../ui/currency/Local';
import { inSlices } from '../../../ui/waiting/in-slices';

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

  function* markAll(): Generator<void> {
    for (const code of codes.filter((each) => !known.has(each))) {
      const handIn = decodeHandIn(code);
      try {
        known.set(code, isDamaged(handIn) ? handIn : yield* markHandIn(handIn));
      } catch {
        known.set(code, { name: handIn.name, fault: 'unusable' });
      }
    }
  }

  useEffect(() => {
    const stop = new AbortController();
    const results = (): (MarkedHandIn | Damaged)[] => codes.flatMap((code) => known.get(code) ?? []);
    const showProgress = (): void => setMarked((before) => ({ ...before, done: results().length }));
    void inSlices(markAll(), showProgress, stop.signal).then((finished) => {
      if (finished)
        setMarked({
          handIns: results().filter((each) => 'problems' in each),
          unmarkable: results().filter((each) => 'fault' in each),
        });
    });
    return () => stop.abort();
  }, [codes, known]);
  return marked;
}
