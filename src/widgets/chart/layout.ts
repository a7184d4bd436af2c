import type { Currency } from '../../notation/currency';

const THOUSANDS = { '': 1, k: 1e3, M: 1e6, B: 1e9, T: 1e12 };
const LAKHS = { '': 1, k: 1e3, L: 1e5, Cr: 1e7, 'k Cr': 1e10, 'L Cr': 1e12 };

/** "$2.5k": short enough for the axis of a narrow chart. A sign of several letters is left to the readout. */
export function shortMoney(sum: number, { sign, hasLakhs }: Currency): string {
  const sizes = Object.entries(hasLakhs ? LAKHS : THOUSANDS);
  const [suffix, size] = sizes.filter(([, each]) => each <= sum).at(-1) ?? ['', 1];
  return `${sign.length > 1 ? '' : sign}${Number((sum / size).toPrecision(3))}${suffix}`;
}

/** Moves labels, given in percent down the plot, until none is closer than `gap` to the next or off the edge. */
export function spreadApart(wanted: number[], gap: number): number[] {
  const order = wanted.map((position, index) => ({ position, index })).sort((a, b) => b.position - a.position);
  const placed = [...wanted];
  let floor = 100 - gap / 2;
  for (const [rank, { position, index }] of order.entries()) {
    const roomAbove = (order.length - 1 - rank) * gap;
    const place = Math.max(roomAbove, Math.min(position, floor));
    placed[index] = place;
    floor = place - gap;
  }
  return placed;
}
