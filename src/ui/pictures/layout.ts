import type { Currency } from '../../text/currency';

/** Each has one meaning in every picture, and tones.css has its colour. */
export type Tone =
  /** Money put in, or borrowed. */
  | 'paid'
  | 'simple'
  /** Interest on interest. */
  | 'compound'
  /** All the interest, where it is not split. */
  | 'interest'
  | 'balance'
  /** What the rest is set against: a second scenario, a goal or a fee. */
  | 'other'
  /** One period's share of the rate. */
  | 'rate'
  /** What was there, and has gone. */
  | 'lost'
  /** What one sum has over another. */
  | 'gap'
  | 'error';

export type Range = readonly [low: number, high: number];

/** Places values in percent of a plot's width and height. Floats will do for pixels. */
export interface Scale {
  xRange: Range;
  yRange: Range;
  toX: (x: number) => number;
  toY: (y: number) => number;
}

export function scaleOf(xRange: Range, yRange: Range): Scale {
  const share = (value: number, [low, high]: Range): number => ((value - low) / (high - low || 1)) * 100;
  return { xRange, yRange, toX: (x) => share(x, xRange), toY: (y) => 100 - share(y, yRange) };
}

export const within = (value: number, [low, high]: Range): number => Math.min(high, Math.max(low, value));

/** Moves places from 0 to 100 until none is nearer to another than `gap`. Their order is kept. */
export function spreadApart(places: number[], gap: number): number[] {
  const fromTheFoot = [...places.entries()].sort(([, one], [, other]) => other - one);
  const moved = [...places];
  let lowest = 100 - gap / 2;
  for (const [turn, [index, place]] of fromTheFoot.entries()) {
    const roomAbove = (places.length - 1 - turn) * gap;
    moved[index] = within(place, [roomAbove, lowest]);
    lowest = moved[index] - gap;
  }
  return moved;
}

/** A browser moves a path to its new shape only if it has as many points as before. */
const FEWEST_POINTS = 48;

export function pathOf({ toX, toY }: Scale, xs: number[], ys: number[], isStepped = false): string {
  const points = ys.map((y, index) => {
    const [across, down] = [toX(xs[index] ?? 0).toFixed(1), toY(y).toFixed(1)];
    return index === 0 ? `M${across},${down}` : isStepped ? `H${across}V${down}` : `L${across},${down}`;
  });
  return (
    points.join('') +
    (points.length > 1 ? (points.at(-1) ?? '') : '').repeat(Math.max(0, FEWEST_POINTS - points.length))
  );
}

const THOUSANDS = { '': 1, k: 1e3, M: 1e6, B: 1e9, T: 1e12 };
const LAKHS = { '': 1, k: 1e3, L: 1e5, Cr: 1e7, 'k Cr': 1e10, 'L Cr': 1e12 };

/** "$2.5k": short enough for the axis of a narrow chart. A sign of several letters is left off. */
export function shortMoney(sum: number, currency: Currency): string {
  if (sum < 0) return `−${shortMoney(-sum, currency)}`;
  const sizes = Object.entries(currency.hasLakhs ? LAKHS : THOUSANDS);
  const [suffix, size] = sizes.filter(([, each]) => each <= sum).at(-1) ?? ['', 1];
  return `${currency.sign.length > 1 ? '' : currency.sign}${Number((sum / size).toPrecision(3))}${suffix}`;
}
