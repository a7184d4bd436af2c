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
