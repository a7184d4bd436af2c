import { isPending } from '../state/use-address';
import { useSettled } from './use-settled';

/** Long enough for the solution to be drawn first, and too short to notice. */
const PAUSE_MS = 80;

/** What a picture is drawn from: the value a moment later, so that typing need not wait. A link's is there at once. */
export function useFollowing<Value>(value: Value): Value {
  return useSettled(value, isPending() ? 0 : PAUSE_MS);
}
