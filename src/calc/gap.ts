import { Decimal, settle, toCents, ZERO } from './decimal';

// How far one course of money is ahead of another, over time.

export interface GapPoint {
  years: Decimal;
  /** To the cent. Positive while the first is ahead. */
  gap: Decimal;
}

export interface Gap {
  points: GapPoint[];
  end: GapPoint;
  /** The month in which the one that ends ahead last took the lead from the other. */
  crossing?: { month: number; years: number };
  /** The other's greatest lead. */
  peak?: GapPoint;
}

type GapAt = (years: Decimal) => Decimal;

const MOST_POINTS = 36;

const inYears = (month: number): Decimal => new Decimal(month).div(12);

/** The first month after `from` in which `holds`, which it does by `to`. */
function firstMonth(from: number, to: number, holds: (month: number) => boolean): number {
  let [before, by] = [from, to];
  while (by - before > 1) {
    const middle = Math.floor((before + by) / 2);
    if (holds(middle)) by = middle;
    else before = middle;
  }
  return by;
}

/** `turns` are the times at which either course changes, where the gap has a corner. */
export function traceGap(gapAt: GapAt, term: Decimal, turns: Decimal[] = []): Gap {
  const pointAt = (years: Decimal): GapPoint => ({ years, gap: toCents(gapAt(years)) });
  const inMonth = (month: number): GapPoint => pointAt(Decimal.min(term, inYears(month)));
  const monthOf = ({ years }: GapPoint): number => settle(years.times(12)).toNumber();
  const months = settle(term.times(12)).toNumber();
  const stride = Math.ceil(months / MOST_POINTS) || 1;
  const regular = Array.from({ length: Math.ceil(months / stride) }, (_, index) => inYears(index * stride));
  const times = [...regular, ...turns.filter((turn) => turn.lt(term))].sort((a, b) => a.cmp(b));
  const end = pointAt(term);
  const points = [...times.filter((time, index) => !times[index - 1]?.eq(time)).map(pointAt), end];

  /** How far the one that ends behind is ahead. */
  const leadAt = ({ gap }: GapPoint): Decimal => (end.gap.isNeg() ? gap : gap.neg());
  const lastLead = points.map((point) => leadAt(point).gt(0)).lastIndexOf(true);
  const [before, after] = [points[lastLead], points[lastLead + 1]];
  if (!before || !after || end.gap.isZero()) return { points, end };

  const month = firstMonth(Math.floor(monthOf(before)), Math.ceil(monthOf(after)), (each) =>
    leadAt(inMonth(each)).lte(0),
  );
  const share = before.gap.div(before.gap.minus(after.gap));
  const crossing = { month, years: before.years.plus(share.times(after.years.minus(before.years))).toNumber() };

  const greater = (one: GapPoint, other: GapPoint): GapPoint => (leadAt(other).gt(leadAt(one)) ? other : one);
  const sampled = points.reduce(greater);
  const near = Math.round(monthOf(sampled));
  const isPastPeak = (each: number): boolean => leadAt(inMonth(each + 1)).lte(leadAt(inMonth(each)));
  const peak = greater(sampled, inMonth(firstMonth(Math.max(0, near - stride) - 1, near + stride, isPastPeak)));
  return { points, end, crossing, peak };
}

export const isLevel = ({ points }: Gap): boolean => points.every(({ gap }) => gap.eq(ZERO));
