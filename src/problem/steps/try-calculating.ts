import { attempt } from '../../calc/limits';
import { tryReading } from '../../text/typed-text';

/** Calculates with altered figures, and gives undefined if they divide by zero or have no answer. */
export function tryCalculating<Result>(work: () => Result): Result | undefined {
  const outcome = attempt(() => tryReading(work));
  return outcome instanceof Error ? undefined : outcome;
}
