import { Decimal } from '../../calc/decimal';
import { regroupings } from '../../reading/working/regroup';
import { everyPart, type Expression } from '../../text/expression';
import { approximate, floatOf, gapBetween } from './approximate';

/** One way to take a claim: a reading of each side, and a value for each letter that the learner never defined. */
export interface Reading {
  expressions: Expression[];
  letters: Record<string, Decimal>;
}

/** How many combinations of meanings are tried for a line's letters. A real formula needs a few dozen. */
const MOST_ASSIGNMENTS = 200;
/** How many parts may be evaluated in all, which bounds the time that a long line takes. */
const MOST_WORK = 60_000;
const MOST_SHORTLISTED = 3;

/** In order of how far down their lists the choices are in all, so the usual meanings come first. */
function* assignments(choices: Decimal[][]): Generator<Decimal[]> {
  function* summingTo(total: number, [list, ...rest]: Decimal[][]): Generator<Decimal[]> {
    if (!list) {
      if (total === 0) yield [];
      return;
    }
    for (const [rank, value] of list.slice(0, total + 1).entries())
      for (const others of summingTo(total - rank, rest)) yield [value, ...others];
  }
  const deepest = choices.reduce((sum, list) => sum + list.length - 1, 0);
  for (let total = 0; total <= deepest; total++) yield* summingTo(total, choices);
}

/** 2 for a close match, and 1 for one that rounding might explain. */
const closeness = (gap: number): number => Number(gap < 1e-4) + Number(gap < 0.03);

/**
 * The likeliest readings of some sides: first those in which they agree, then those that come to a target.
 * `meanings` has each free letter's possible values, and `defined` the value of each of the others.
 */
export function shortlist(
  sides: Expression[],
  meanings: Map<string, Decimal[]>,
  defined: Record<string, number>,
  targets: number[],
): Reading[] {
  const readings = sides.map(regroupings);
  const lead = Math.max(
    0,
    readings.findIndex(({ length }) => length > 1),
  );
  const work = readings.reduce(
    (total, each, side) => total + each.length * everyPart(sides[side] as Expression).length,
    0,
  );
  const scored: (Reading & { score: number })[] = [];
  let tries = 0;
  for (const assigned of assignments([...meanings.values()])) {
    const letters = Object.fromEntries([...meanings.keys()].map((name, index) => [name, assigned[index] as Decimal]));
    const floats = {
      ...defined,
      ...Object.fromEntries(Object.entries(letters).map(([name, value]) => [name, floatOf(value)])),
    };
    const values = readings.map((each) => each.map((reading) => approximate(reading, floats)));
    for (const [index, value] of (values[lead] ?? []).entries()) {
      const matches = values.map((each) =>
        each.map((other) =>
          Math.max(
            ...[1, 100, 0.01].map((scale) =>
              scale === 1 || meanings.size === 0 ? closeness(gapBetween(value * scale, other)) : 0,
            ),
          ),
        ),
      );
      const picks = matches.map((each, side) => (side === lead ? index : each.indexOf(Math.max(...each))));
      const agreement = matches.reduce((total, each, side) => total + (side === lead ? 0 : Math.max(...each)), 0);
      const score = 3 * agreement + closeness(Math.min(...targets.map((target) => gapBetween(value, target))));
      if (score > 0)
        scored.push({ score, letters, expressions: picks.map((pick, side) => readings[side]?.[pick] as Expression) });
    }
    const isPerfect = scored.some(({ score }) => score === 6 * (sides.length - 1) + 2);
    if (isPerfect || ++tries >= Math.min(MOST_ASSIGNMENTS, MOST_WORK / work)) break;
  }
  return scored.sort((a, b) => b.score - a.score).slice(0, MOST_SHORTLISTED);
}
