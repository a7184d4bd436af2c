import { settle, ZERO, type Decimal } from '../../calc/decimal';
import { LIMITS } from '../../calc/limits';
import { UNITS_PER_YEAR } from '../../text/book-forms';
import { TERM_UNITS, termUnitOf, type Givens } from './givens';

export function hasTerm(givens: Givens): boolean {
  return TERM_UNITS.some((unit) => givens[unit] !== undefined);
}

/** The term in years, or zero if it is not given. */
export function yearsOf(givens: Givens): Decimal {
  const unit = termUnitOf(givens);
  return (givens[unit] ?? ZERO).div(UNITS_PER_YEAR[unit]);
}

/** A time as a given: in the largest unit that it is a whole number of, so that 7/3 years is 28 months. */
export function termOf(years: Decimal): Givens {
  const inUnits = TERM_UNITS.map((unit) => ({ unit, count: settle(years.times(UNITS_PER_YEAR[unit])) }));
  const { unit, count } = inUnits.find((each) => each.count.isInteger()) ?? { unit: 'years', count: years };
  return { [unit]: terminates(count) ? settle(count) : count };
}

export function withTerm(givens: Givens, years: Decimal): Givens {
  return { ...givens, years: undefined, months: undefined, days: undefined, ...termOf(years) };
}

/** Whether a value can be written out in full. */
export function terminates(value: Decimal): boolean {
  return settle(value).decimalPlaces() <= LIMITS.givenPlaces;
}
