import type { StepRule } from './plan';

// Steps shared by the methods that work backwards from a goal, to a rate or a time.

export const growthNeeded: StepRule = {
  id: 'growthFactor',
  title: 'Growth factor',
  sentence: 'Divide the final amount, {amount}, by the principal, {principal}.',
  symbols: 'A / P',
  line: 'amount / principal',
  unit: 'number',
};

export const periodicRateFromFactor: StepRule = {
  id: 'periodicRate',
  title: 'Rate per {period}',
  sentence: 'Take away the 1 to leave the interest.',
  symbols: 'r / n',
  line: 'periodFactor - 1',
  unit: 'number',
};

export const annualRate: StepRule = {
  id: 'rate',
  title: 'Annual rate',
  sentence: 'Multiply by the number of periods in a year, and write it as a percentage.',
  symbols: 'r',
  line: 'periodicRate * n * 100',
  unit: 'percent',
};

export const periodsNeeded: StepRule = {
  id: 'periods',
  title: 'Number of periods',
  sentence: 'Logarithms count how many periods of growth make up the growth factor.',
  symbols: 'n t',
  line: 'ln(growthFactor) / ln(periodFactor)',
  unit: 'number',
};

export const yearsNeeded: StepRule = {
  id: 'years',
  title: 'Time',
  sentence: 'Divide by the number of periods in a year.',
  symbols: 't',
  line: 'periods / n',
  unit: 'years',
};
