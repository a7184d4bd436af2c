import { Decimal, roundTo } from '../../calc/decimal';
import { remembered } from '../../calc/remembered';
import { valueIn } from '../../problem/solution/plan';
import { CATALOGUE } from '../mistakes/catalogue';
import { stepAtFault, withSlip, type Spoiled } from '../mistakes/spoil';
import { causeFrom, GENERAL, type Cause, type Subject } from './cause';
import { chanceAmong, gives, resolutionOf, strengthOf, type Strength, type TypedFigure } from './chance';
import { miscopies, type Trace } from './miscopy';
import { likeliestFirst, slipsFor } from './slips';

// A bare figure that no one slip gives exactly.

type Pair = [first: Spoiled, second: Spoiled];

/** With fewer digits, so many accounts fit that none is worth the work. */
const FEWEST_DIGITS = 5;
/** How far one rounded step is taken to move an answer. */
const ROUNDING_REACH = 0.1;

const FEW_CENTS = { least: 0.05, share: 1e-5 };

const isOutright = ({ mistake }: Spoiled): boolean => mistake.verdict === 'wrong' && !mistake.isClerical;

function then(subject: Subject, first: Spoiled, { mistake, slip }: Pick<Spoiled, 'mistake' | 'slip'>): Pair[] {
  const plan = withSlip(first.plan, slip, subject);
  const value = plan && valueIn(plan.values, subject.asked);
  if (!plan || !value || value.toSignificantDigits(12).eq(first.value.toSignificantDigits(12))) return [];
  const step = stepAtFault(first.plan, plan, slip, subject.asked);
  // Feedback sets the step beside the right solution's, so both must have it.
  return step in subject.solution.plan.values ? [[first, { mistake, slip, plan, step, value }]] : [];
}

/** Each outright slip that can be made after the first, which is a misreading or in an earlier step. */
export const pairsStartingWith = remembered((subject: Subject) => {
  const singles = slipsFor(subject).filter(isOutright);
  const placeOf = ({ slip, step }: Spoiled): number =>
    slip.misread ? -1 : subject.solution.steps.findIndex(({ id }) => id === step);
  // An answer that is already astronomical is not handed in, whatever else went wrong.
  const size = valueIn(subject.solution.plan.values, subject.asked).e;
  return remembered((first: Spoiled): Pair[] =>
    singles
      .filter(
        (second) =>
          isOutright(first) &&
          placeOf(second) > placeOf(first) &&
          (first.value.e < size + 20 || second.slip.step === 'periods'),
      )
      .flatMap((second) => then(subject, first, second)),
  );
});

const ROUNDINGS = CATALOGUE.flatMap((mistake) =>
  mistake.slips.filter(({ shorten }) => shorten).map((slip) => ({ mistake, slip })),
);

/** A slip, with each way of rounding too soon after it. */
export const roundingsAfter = remembered((subject: Subject) =>
  remembered((first: Spoiled): Pair[] =>
    isOutright(first) ? ROUNDINGS.flatMap((rounding) => then(subject, first, rounding)) : [],
  ),
);

function withRounding(subject: Subject, { value }: TypedFigure): Pair[] {
  return slipsFor(subject)
    .filter((slip) => slip.value.minus(value).abs().lt(value.abs().times(ROUNDING_REACH)))
    .flatMap(roundingsAfter(subject));
}

function traceAmong(accounts: Spoiled[][], figure: TypedFigure): Trace[] {
  const valueOf = (slips: Spoiled[]) => (slips.at(-1) as Spoiled).value;
  const match = accounts.find((slips) => gives(valueOf(slips), figure));
  return match ? [{ causes: match.map(causeFrom), chance: chanceAmong(accounts.map(valueOf), figure) }] : [];
}

/** A slip's answer, a few cents out from rounding along the way. */
function nearMiss(subject: Subject, figure: TypedFigure): Trace[] {
  const { value } = figure;
  const reach = Decimal.max(FEW_CENTS.least, value.abs().times(FEW_CENTS.share));
  const slips = slipsFor(subject).filter(isOutright);
  const [slip] = likeliestFirst(slips.filter((each) => each.value.minus(value).abs().lte(reach)));
  const chance =
    (chanceAmong(
      slips.map((each) => each.value),
      figure,
    ) *
      2 *
      reach.toNumber()) /
    resolutionOf(figure);
  return slip && value.gte(100) ? [{ causes: [causeFrom(slip)], chance }] : [];
}

/** The right answer with one digit miscopied. The nearer the end that digit is, the likelier it is luck. */
function oneDigitOff({ solution, asked }: Subject, { value, places }: TypedFigure): Trace[] {
  const right = roundTo(valueIn(solution.plan.values, asked), places);
  const [typed, rightDigits] = [[...value.toFixed(places)], right.toFixed(places)];
  const isOneOff =
    typed.length === rightDigits.length && typed.filter((digit, at) => digit !== rightDigits[at]).length === 1;
  const cause = {
    mistake: GENERAL.arithmetic,
    steps: [asked],
    says: 'Every digit is right but one. Read it back against your calculator.',
  };
  return isOneOff ? [{ causes: [cause], chance: 10 ** -(value.minus(right).e + places) }] : [];
}

export interface Tracing {
  /** Slips that were all made. */
  causes: Cause[];
  strength: Strength;
}

/** The simplest account of a figure that is unlikely to fit by luck, if there is one. */
export function traceFigure(subject: Subject, figure: TypedFigure): Tracing | undefined {
  if (figure.value.isZero() || figure.value.e + 1 + figure.places < FEWEST_DIGITS) return undefined;
  const ways: (() => Trace[])[] = [
    () =>
      traceAmong(
        slipsFor(subject)
          .filter(isOutright)
          .map((slip) => [slip]),
        figure,
      ),
    () => miscopies(subject, figure).sort((a, b) => a.chance - b.chance),
    () => traceAmong(slipsFor(subject).flatMap(pairsStartingWith(subject)), figure),
    () => traceAmong(withRounding(subject, figure), figure),
    () => nearMiss(subject, figure),
    () => oneDigitOff(subject, figure),
  ];
  let possibility: Tracing | undefined;
  for (const way of ways) {
    const [trace] = way();
    const strength = trace && strengthOf(trace.chance);
    if (trace && strength === 'finding') return { causes: trace.causes, strength };
    if (trace && strength) possibility ??= { causes: trace.causes, strength };
  }
  return possibility;
}
