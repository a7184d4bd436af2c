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

interface LabelAnchor {
  /** The index of the point that the label stands at. */
  point: number;
  height: number;
  /** Above that height, on it, or below it. */
  side: -1 | 0 | 1;
}

/** A band is labelled inside its thicker end. The highest line is labelled from above, and any other from below. */
export function anchorLabel(heights: number[][], index: number, bandThickness?: number[]): LabelAnchor {
  const own = heights[index] ?? [];
  const last = own.length - 1;
  if (bandThickness) {
    const point = (bandThickness[0] ?? 0) > (bandThickness[last] ?? 0) ? 0 : last;
    // The words run back towards the middle, so they sit low in a band that climbs to its end and high in one that does not.
    const depth = point === last && (own[last] ?? 0) > (own[0] ?? 0) ? 0.75 : 0.45;
    return { point, height: (own[point] ?? 0) - (bandThickness[point] ?? 0) * depth, side: 0 };
  }
  const height = own[last] ?? 0;
  // A falling line drops away from words that stand over its start.
  if (height < (own[0] ?? 0) && heights.every((other) => other === own || (other[0] ?? 0) < (own[0] ?? 0)))
    return { point: 0, height: own[0] ?? 0, side: -1 };
  if (!heights.some((other) => (other[last] ?? 0) > height)) return { point: last, height, side: -1 };
  // Below the whole stretch that the words run along.
  return { point: last, height: Math.min(...own.slice(Math.floor(last * 0.75))), side: 1 };
}
