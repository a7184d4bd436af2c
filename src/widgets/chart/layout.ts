const SUFFIXES = ['', 'k', 'M', 'B', 'T'];

/** "$2.5k": short enough for the axis of a narrow chart. */
export function shortMoney(dollars: number): string {
  const thousands = Math.min(SUFFIXES.length - 1, Math.max(0, Math.floor(Math.log10(dollars) / 3)));
  return `$${Number((dollars / 1000 ** thousands).toPrecision(3))}${SUFFIXES[thousands]}`;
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
  if (!heights.some((other) => (other[last] ?? 0) > height)) return { point: last, height, side: -1 };
  // Below the whole stretch that the words run along.
  return { point: last, height: Math.min(...own.slice(Math.floor(last * 0.75))), side: 1 };
}
