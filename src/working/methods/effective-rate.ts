import { ONE } from '../../calc/decimal';
import { effectiveRate } from '../../calc/rates';
import { decimalRate, growthValues, periodFactor, periodicRate } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const yearFactor: StepRule = {
  id: 'growthFactor',
  title: 'Growth in one year',
  sentence: 'Apply that growth once for each {period} of the year.',
  symbols: '(1 + r / n)^n',
  line: 'periodFactor^n',
  unit: 'number',
};

const continuousYearFactor: StepRule = {
  ...yearFactor,
  sentence: 'With continuous compounding, raise the constant e to the rate.',
  symbols: 'e^r',
  line: 'e^decimalRate',
};

const ear: StepRule = {
  id: 'ear',
  title: 'Effective annual rate',
  sentence: 'Take away the 1 you started with, and write the gain as a percentage.',
  symbols: 'EAR',
  line: '(growthFactor - 1) * 100',
  unit: 'percent',
};

export const method: Method = {
  id: 'effective-rate',
  fields: ['rate', 'n'],
  rules: [decimalRate, periodicRate, periodFactor, yearFactor, continuousYearFactor, ear],
  plan(givens) {
    const terms = { ...accountOf(givens), years: ONE };
    const toYearFactor = terms.n === 'continuous' ? [continuousYearFactor] : [periodicRate, periodFactor, yearFactor];
    return {
      method,
      givens,
      steps: [decimalRate, ...toYearFactor, ear],
      values: { ...growthValues(givens, terms), ear: effectiveRate(terms.rate, terms.n).times(100) },
      results: ['ear'],
      conclusion: '{rate} compounded {n} has an effective annual rate of {ear}.',
    };
  },
};
