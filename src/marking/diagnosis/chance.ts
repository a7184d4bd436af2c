import { Decimal, roundDownTo, roundTo } from '../../calc/decimal';

// Try enough slips and one will fit any figure. So a match counts only if a figure picked blindly would rarely find one.

/** A figure as it was typed. */
export interface TypedFigure {
  value: Decimal;
  places: number;
}

/** The chances of a coincidence, for one way of tracing, up to which its match is a finding or a possibility. */
const FINDING = 0.0005;
const POSSIBILITY = 0.005;
/** Candidates are counted within these shares of the figure, since they bunch near the right answer. */
const NEIGHBOURHOODS = [0.02, 0.3];

export type Strength = 'finding' | 'possibility';

export function strengthOf(chance: number): Strength | undefined {
  if (chance > POSSIBILITY) return undefined;
  return chance > FINDING ? 'possibility' : 'finding';
}

export function resolutionOf({ places }: TypedFigure): number {
  return 10 ** -places;
}

/** Whether a value is the figure, rounded or with its last digit cut. */
export function gives(value: Decimal, { value: typed, places }: TypedFigure): boolean {
  return Math.abs(value.e - typed.e) <= 1 && [roundTo, roundDownTo].some((round) => round(value, places).eq(typed));
}

/** The chance that a figure like this one matches one of these values by luck. */
export function chanceAmong(values: Decimal[], figure: TypedFigure): number {
  const typed = figure.value.toNumber();
  const distinct = [...new Set(values.map((value) => value.toNumber()))];
  const densities = NEIGHBOURHOODS.map((share, index) => {
    const reach = Math.abs(typed) * share;
    const near = distinct.filter((value) => Math.abs(value - typed) <= reach).length;
    // The candidate that matches is left out of the nearest count.
    return (index === 0 ? near - 1 : near) / (2 * reach);
  });
  return Math.max(...densities) * resolutionOf(figure);
}
