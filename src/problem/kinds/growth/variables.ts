import type { Outline } from '../../steps/draft';
import { decimalRate, periodicRate, periods, termInYears } from '../../steps/growth';
import { lone } from '../../steps/line';
import type { Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';

// Picking P, r, n and t out of a story.

const startingSum: StepRule = {
  id: 'startingSum',
  title: 'Principal',
  task: 'Pick out the principal',
  sentence: 'P is the sum at the start, before any interest.',
  symbols: 'P',
  line: lone('principal'),
  unit: 'money',
};

const frequency: StepRule = {
  id: 'frequency',
  title: 'Periods in a year',
  task: 'Count the periods in a year',
  sentence: ({ n }) => `Interest is compounded ${n}, and n counts how many times that is in one year.`,
  symbols: 'n',
  line: lone('n'),
  unit: 'number',
  counts: 'periods',
};

export function time({ givens }: Setting): StepRule {
  return {
    id: 'time',
    title: 'Time in years',
    task: 'Write the term in years',
    sentence: ({ term }) => `The term is ${term}, and t always counts years.`,
    symbols: 't',
    line: termInYears(givens),
    unit: 'number',
    counts: 'years',
  };
}

export function toVariables(setting: Setting): Outline {
  return {
    rules: [startingSum, decimalRate(setting), frequency, time(setting), periodicRate(setting), periods(setting)],
    results: ['periods'],
    conclusion: ({ principal, decimalRate, frequency, time }) =>
      `P is ${principal}, r is ${decimalRate}, n is ${frequency} and t is ${time}.`,
  };
}
