import { Decimal, settle, toCents, ZERO } from './decimal';
import { deposited, futureValue, growth, simpleInterest } from './growth';
import { termOfStages, type Stage, type Stages } from './stages';

export interface Split {
  years: Decimal;
  paidIn: Decimal;
  /** What was paid in, plus simple interest on it. The rest of the balance is interest on interest. */
  simpleAmount: Decimal;
  balance: Decimal;
}

/** To the cent, so that the three add up to the balance as it is shown. */
export function partsOfBalance({
  paidIn,
  simpleAmount,
  balance,
}: Split): Record<'paid' | 'simple' | 'compound', Decimal> {
  return {
    paid: paidIn,
    simple: toCents(simpleAmount).minus(paidIn),
    compound: toCents(balance).minus(toCents(simpleAmount)),
  };
}

/** The balance and its parts over the term: whole years apart where the term allows, and at every change. */
export function splitOverTime(stages: Stages, mostIntervals = 40): Split[] {
  return splitEvery(stages, strideFor(termOfStages(stages), mostIntervals));
}

/** The same, `stride` years apart. */
export function splitEvery(stages: Stages, stride: Decimal): Split[] {
  const splits: Split[] = [];
  for (const stage of stages) {
    const before = splits.at(-1) ?? { paidIn: stage.principal, simpleAmount: stage.principal };
    const own = splitStage(stage, stride, before.paidIn.plus(stage.added), before.simpleAmount.plus(stage.added));
    // A lump sum makes two points at one time: a step in the curve.
    splits.push(...(splits.length > 0 && stage.added.isZero() ? own.slice(1) : own));
  }
  return splits;
}

function splitStage(stage: Stage, stride: Decimal, openingPaidIn: Decimal, openingSimple: Decimal): Split[] {
  const splitAt = (years: Decimal, balance: Decimal): Split => {
    const soFar = { ...stage, principal: openingPaidIn, years };
    return {
      years: stage.start.plus(years),
      paidIn: openingPaidIn.plus(deposited(soFar)),
      simpleAmount: openingSimple.plus(deposited(soFar)).plus(simpleInterest(soFar)),
      balance,
    };
  };
  const strideGrowth = growth({ ...stage, years: stride });
  const splits: Split[] = [];
  let balance = stage.principal;
  for (let years = ZERO; years.lt(settle(stage.years)); years = years.plus(stride)) {
    splits.push(splitAt(years, balance));
    // Simple interest depends on where it started, so it cannot be stepped along.
    balance = stage.simple
      ? futureValue({ ...stage, years: years.plus(stride) })
      : futureValue({ ...stage, principal: balance }, strideGrowth);
  }
  return [...splits, splitAt(stage.years, futureValue(stage))];
}

function strideFor(years: Decimal, mostIntervals: number): Decimal {
  if (years.gte(4)) return years.div(mostIntervals).ceil();
  return years.gte(1) ? new Decimal(0.25) : years.div(4);
}
