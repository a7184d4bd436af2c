import { useEffect, useMemo, useState } from 'preact/hooks';
import { decodeHandIn, isDamaged, type Damaged } from '../../../course/assignment/hand-in';
import type { Received } from '../../../course/assignment/inbox';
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

export function useMarked(received: Received[], library: Library): Marked {
  const currency = useCurrency();
  const { markHandIn, known } = useMemo(
    () => ({ markHandIn: handInMarker(library, currency), known: new Map<string, MarkedHandIn | Damaged>() }),
    [currency],
  );
  const [marked, setMarked] = useState<Marked>({ handIns: [], unmarkable: [] });

  const keyOf = ({ code, currency: named }: Received): string => code + named;

  function needsTracing(each: Received): boolean {
    const result = known.get(keyOf(each));
    return result !== undefined && 'problems' in result && isUntraced(result);
  }

  function* markAll(traces: boolean): Generator<void> {
    for (const each of received.filter((one) => (traces ? needsTracing(one) : !known.has(keyOf(one))))) {
      const handIn = decodeHandIn(each.code);
      try {
        known.set(keyOf(each), isDamaged(handIn) ? handIn : yield* markHandIn(handIn, each, traces));
      } catch {
        known.set(keyOf(each), { name: handIn.name, fault: 'unusable' });
      }
    }
  }

  useEffect(() => {
    const stop = new AbortController();
    const results = (): (MarkedHandIn | Damaged)[] =>
      received.flatMap((each) => {
        const result = known.get(keyOf(each));
        return result ? { ...result, received: each } : [];
      });
    const showProgress = (): void => setMarked((before) => ({ ...before, done: results().length }));
    const show = (): void =>
      setMarked({
        handIns: results().filter((each) => 'problems' in each),
        unmarkable: results().filter((each) => 'fault' in each),
        isTracing: received.some(needsTracing),
      });
    async function scoreThenTrace(): Promise<void> {
      if (!(await inSlices(markAll(false), showProgress, stop.signal))) return;
      show();
      if (received.some(needsTracing) && (await inSlices(markAll(true), () => undefined, stop.signal))) show();
    }
    void scoreThenTrace();
    return () => stop.abort();
  }, [received, known]);
  return marked;
}
