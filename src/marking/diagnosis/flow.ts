import { Decimal } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import { regroupings } from '../../reading/working/regroup';
import { everyPart, isPower } from '../../text/expression';
import { floatOf, gapBetween } from './approximate';
import type { Cause, Subject } from './cause';
import { isPlainly, isSame, type Literal } from './estimate';
import type { Entry } from './follow-working';
import { namesTheAnswer } from './letters';
import { leadsTo } from './slips';
import { areAlike, areEqual } from './terms';

// How figures pass from one claim to another, and so which claims lead to a true one.

export function figuresIn({ terms }: Entry): Literal[] {
  return terms.flatMap(({ expression }) => everyPart(expression)).filter((part) => part.type === 'number');
}

/** A figure that is only written down, as in "r = 0.04". */
export const isStatement = ({ terms, isEquation }: Entry): boolean =>
  !isEquation && terms.every(({ figure }) => figure);

export const hasPower = ({ shown }: Entry): boolean => shown.flatMap(everyPart).some(isPower);

type Passing = (value: Decimal) => Decimal;

/** A result may be used as it is, or with a 1 added or a percent sign dropped in the head. Each comes with its inverse. */
const PASSINGS: [Passing, Passing][] = [
  [(value) => value, (value) => value],
  [(value) => value.plus(1), (value) => value.minus(1)],
  [(value) => value.minus(1), (value) => value.plus(1)],
  [(value) => value.neg().plus(1), (value) => value.neg().plus(1)],
  [(value) => value.div(100), (value) => value.times(100)],
];

const passedOn = remembered(({ result }: Entry) =>
  PASSINGS.map(([pass, inverse], index) => ({
    inverse,
    values: index > 0 && result.value.isInteger() && index < 4 ? [] : [result.value, result.meant.value].map(pass),
  })),
);

/** If the figure is that claim's result, the way back from what the figure should be to what the result should. */
export function passedFrom(earlier: Entry, figure: Literal): Passing | undefined {
  if (earlier.isEquation || figure.value.eq(1)) return undefined;
  const isIt = (value: Decimal): boolean =>
    gapBetween(floatOf(figure.value), floatOf(value)) < 0.02 && isPlainly(figure, value);
  return passedOn(earlier).find(({ values }) => values.some(isIt))?.inverse;
}

const usesResultOf = (later: Entry, earlier: Entry): boolean =>
  figuresIn(later).some((figure) => passedFrom(earlier, figure));

export function uses(later: Entry, earlier: Entry): boolean {
  return later.restates === earlier || usesResultOf(later, earlier);
}

/** The claim that this one restates, where the two plainly differ. */
export function contradicted(entry: Entry): Entry | undefined {
  const {
    restates: before,
    terms: [first],
  } = entry;
  if (!before || !first || entry.isEquation || before.isEquation || before.clash || before.result.side.isGuessed)
    return undefined;
  // One letter may name each year's amount in turn, and a calculation with no result may be open to another reading.
  const isWorkedOut =
    !before.result.figure &&
    (before.fits?.named !== undefined || regroupings(before.result.side.expression).length === 1);
  const isDifferent = !areEqual(before.result, first) && !areAlike(before.result, first);
  return isWorkedOut && isDifferent && !entry.fits && !usesResultOf(entry, before) ? before : undefined;
}

/** Claims that are true of the problem, or that lead to one that is. So any route is right. `suspected` fit the final figure. */
export function soundEntries(entries: Entry[], suspected: Cause[], subject: Subject): Set<Entry> {
  const sound = new Set<Entry>();
  for (const [index, entry] of [...entries.entries()].reverse()) {
    if (entry.clash) continue;
    const later = entries.slice(index + 1);
    const { fits, result } = entry;
    // The balance after three months is true, but it is also what a slip gives for three years.
    const isMiscalled = namesTheAnswer(entry.about, subject);
    const endsInASlip =
      !fits?.named &&
      hasPower(entry) &&
      (isMiscalled ||
        suspected.some(({ spoiled }) => spoiled && !spoiled.slip.shorten && leadsTo(spoiled, result, subject)));
    const isTrue = (fits !== undefined && !endsInASlip) || (entry.isEquation && entry.terms.length > 1);
    // A result of a digit or two may lead on only because it passes for a true figure cut short.
    const isTelling = result.value.toSignificantDigits(9).sd() > 2;
    const leadsOn = later.some(
      (each) =>
        (sound.has(each) || each.fits) &&
        !each.fits?.isIncidental &&
        !isStatement(each) &&
        (isTelling || !each.fits || isSame(each.result.value, each.fits.value)) &&
        usesResultOf(each, entry) &&
        !isSame(each.result.value, result.value),
    );
    if (isTrue || leadsOn) sound.add(entry);
  }
  return sound;
}
