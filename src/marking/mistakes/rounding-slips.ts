import { roundTo } from '../../calc/decimal';
import type { StepName } from '../../problem/steps/names';
import type { Slip } from './mistake';

/** Slips that shorten a step's value at each of these decimal places. Nobody shortens a value to nothing. */
export function roundingSlips(step: StepName, places: number[], cut = roundTo): Slip[] {
  return places.map((place) => ({
    step,
    shorten: (right) => (cut(right, place).isZero() ? right : cut(right, place)),
  }));
}
