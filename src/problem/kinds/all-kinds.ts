import { compound } from './compound';
import { depreciation } from './depreciation';
import { flatRate } from './flat-rate';
import type { Kind } from './kind';
import { loan } from './loan';
import { payout } from './payout';
import { simple } from './simple';
import { straightLine } from './straight-line';

/** In the order of the form's menu. The first three have buttons too. */
export const KINDS = {
  compound,
  loan,
  depreciation,
  simple,
  'flat-rate': flatRate,
  'straight-line': straightLine,
  payout,
} satisfies Record<string, Kind>;

export type KindId = keyof typeof KINDS;

export function kindNamed(id: string | undefined): Kind | undefined {
  return Object.values(KINDS).find((kind) => kind.id === id);
}
