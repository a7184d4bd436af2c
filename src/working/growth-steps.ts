import { Decimal } from '../calc/decimal';
import { growth, periodsPerYear, type Terms } from '../calc/growth';
import type { Values } from '../notation/evaluate';
import { termUnitOf, type Givens } from '../notation/givens';
import type { TermUnit } from '../notation/read-number';
import { valuesOf, type StepRule } from './plan';

/** The same rule for a term in years, months or days. `TERM` in its line stands for the term in years. */
export function forEachTermUnit(rule: StepRule): Record<TermUnit, StepRule> {
  const inUnit = (term: string): StepRule => ({ ...rule, line: rule.line.replace('TERM', term) });
  return { years: inUnit('years'), months: inUnit('(months / 12)'), days: inUnit('(days / 365)') };
}

export const decimalRate: StepRule = {
  id: 'decimalRate',
  title: 'Rate as a decimal',
  sentence: 'Percent means “out of a hundred”, so divide {rate} by 100.',
  symbols: 'r',
  line: 'rate / 100',
  unit: 'number',
};

export const periodicRate: StepRule = {
  id: 'periodicRate',
  title: 'Rate per {period}',
  sentence: 'The rate is for a whole year, so divide it by the number of periods in a year.',
  symbols: 'r / n',
  line: 'decimalRate / n',
  unit: 'number',
};

export const periods = forEachTermUnit({
  id: 'periods',
  title: 'Number of periods',
  sentence: 'Interest is added every {period} for {term}. Count how many times.',
  symbols: 'n t',
  line: 'n * TERM',
  unit: 'number',
});

export const periodFactor: StepRule = {
  id: 'periodFactor',
  title: 'Growth in one {period}',
  sentence: 'The 1 keeps the balance. The rate adds that {period}’s interest.',
  symbols: '1 + r / n',
  line: '1 + periodicRate',
  unit: 'number',
};

export const growthFactor: StepRule = {
  id: 'growthFactor',
  title: 'Growth factor',
  sentence: 'That growth happens once a period, so raise it to the number of periods.',
  symbols: '(1 + r / n)^(n t)',
  line: 'periodFactor^periods',
  unit: 'number',
};

const exponent = forEachTermUnit({
  id: 'exponent',
  title: 'Rate times years',
  sentence: 'Continuous compounding has no periods to count. Multiply the rate by the term in years.',
  symbols: 'r t',
  line: 'decimalRate * TERM',
  unit: 'number',
});

const continuousGrowthFactor: StepRule = {
  ...growthFactor,
  sentence: 'Raise the constant e to that power.',
  symbols: 'e^(r t)',
  line: 'e^exponent',
};

export const PERIODIC_RULES = [decimalRate, periodicRate, ...Object.values(periods), periodFactor, growthFactor];
export const GROWTH_RULES = [...PERIODIC_RULES, ...Object.values(exponent), continuousGrowthFactor];

/** The steps from a quoted rate to the growth factor, which most methods open with. */
export function growthSteps(givens: Givens): StepRule[] {
  const unit = termUnitOf(givens);
  return givens.n === 'continuous'
    ? [decimalRate, exponent[unit], continuousGrowthFactor]
    : [decimalRate, periodicRate, periods[unit], periodFactor, growthFactor];
}

export function growthValues(givens: Givens, terms: Terms, factors = growth(terms)): Values {
  const n = new Decimal(periodsPerYear(terms.n));
  return { ...valuesOf(givens), ...factors, n, decimalRate: terms.rate, exponent: terms.rate.times(terms.years) };
}
