import { Decimal, settle } from './decimal';
import { deposited, futureValue } from './growth';
import { termOfStages, type Stages } from './stages';

/** The balance at a time, after any lump sum made then. Past the term it stays as it ended. */
export function balanceAt(stages: Stages, time: Decimal): Decimal {
  const years = Decimal.min(time, termOfStages(stages));
  const stage = stages.filter(({ start }) => settle(start).lte(settle(years))).at(-1) ?? stages[0];
  return futureValue({ ...stage, years: years.minus(stage.start) });
}

/** The interest by a time. A loan's `total` counts whole cents, and its difference from the formula's is spread evenly. */
export function interestBy(stages: Stages, total: Decimal): (time: Decimal) => Decimal {
  const term = termOfStages(stages);
  function byFormula(years: Decimal): Decimal {
    const begun = stages.filter(({ start }) => settle(start).lte(settle(years)));
    const paidIn = begun.map((stage) =>
      stage.added.plus(deposited({ ...stage, years: Decimal.min(stage.years, years.minus(stage.start)) })),
    );
    return balanceAt(stages, years).minus(Decimal.sum(stages[0].principal, ...paidIn));
  }
  const eachYear = total.minus(byFormula(term)).div(term);
  return (time) => byFormula(Decimal.min(time, term)).plus(eachYear.times(Decimal.min(time, term)));
}
