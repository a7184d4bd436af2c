import { roundTo, type Decimal } from '../calc/decimal';
import type { Slip } from './mistake';

/** Slips that shorten a step's value at each of these decimal places. */
export function roundingSlips(step: string, places: number[], shorten = roundTo): Slip[] {
  return places.map((place) => ({
    step,
    value(right: Decimal): Decimal | undefined {
      const short = shorten(right, place);
      return short.isZero() ? undefined : short;
    },
  }));
}
