import { useEffect, useMemo, useState } from 'preact/hooks';
import { decodeHandIn, isDamaged, type Damaged } from '../../../course/assignment/hand-in';
import { handInMarker, isUntraced, type MarkedHandIn } from '../../../course/assignment/mark-hand-in';
import type { Library } from '../../../course/assignment/problems';
import { useCurrency } from '../../../ui/currency/Local';
import { inSlices } from '../../../ui/waiting/in-slices';

export interface Marked {
  handIns: MarkedHandIn[];
  unmarkable: Damaged[];
  /** Set while the work goes on. */
  done?: number;
  /** The scores are final, and the causes of some wrong answers are still being looked for. */
  isTracing?: boolean;
}

export function useMarked(codes: string[], library: Library): Marked {
  const currency = useCurrency();
  const { markHandIn, known } = useMemo(
    () => ({ markHandIn: handInMarker(library, currency), known: new Map<string, MarkedHandIn | Damaged>() }),
    [currency],
  );
  const [marked, setMarked] = useState<Marked>({ handIns: [], unmarkable: [] });

  function needsTracing(code: string): boolean {
    const result = known.get(code);
    return result !== undefined && 'problems' in result && isUntraced(result);
  }

  function* markAll(traces: boolean): Generator<void> {
    for (const code of codes.filter((each) => (traces ? needsTracing(each) : !known.has(each)))) {
      const handIn = decodeHandIn(code);
      try {
        known.set(code, isDamaged(handIn) ? handIn : yield* markHandIn(handIn, traces));
      } catch {
        known.set(code, { name: handIn.name, fault: 'unusable' });
      }
    }
  }

  useEffect(() => {
    const stop = new AbortController();
    const results = (): (MarkedHandIn | Damaged)[] => codes.flatMap((code) => known.get(code) ?? []);
    const showProgress = (): void => setMarked((before) => ({ ...before, done: results().length }));
    const show = (): void =>
      setMarked({
        handIns: results().filter((each) => 'problems' in each),
        unmarkable: results().filter((each) => 'fault' in each),
        isTracing: codes.some(needsTracing),
      });
    async function scoreThenTrace(): Promise<void> {
      if (!(await inSlices(markAll(false), showProgress, stop.signal))) return;
      show();
      if (codes.some(needsTracing) && (await inSlices(markAll(true), () => undefined, stop.signal))) show();
    }
    void scoreThenTrace();
    return () => stop.abort();
  }, [codes, known]);
  return marked;
}
