import { ONE, ZERO } from '../../calc/decimal';
import { nominalRate } from '../../calc/rates';
import { growthValues } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';
import { annualRate, periodicRateFromFactor } from '../rate-steps';

const yearFactor: StepRule = {
  id: 'growthFactor',
  title: 'Growth in one year',
  sentence: 'Write {apy} as a decimal and add 1.',
  symbols: '1 + APY',
  line: '1 + apy / 100',
  unit: 'number',
};

const periodFactor: StepRule = {
  id: 'periodFactor',
  title: 'Growth in one {period}',
  sentence: 'A root undoes a power. It shares the year’s growth evenly among its periods.',
  symbols: '1 + r / n',
  line: 'growthFactor^(1 / n)',
  unit: 'number',
};

const continuousRate: StepRule = {
  ...annualRate,
  sentence: 'The natural logarithm undoes the power of e.',
  line: 'ln(growthFactor) * 100',
};

export const method: Method = {
  id: 'nominal-rate',
  fields: ['apy', 'n'],
  rules: [yearFactor, periodFactor, periodicRateFromFactor, annualRate, continuousRate],
  plan(givens) {
    const { n } = accountOf(givens);
    const rate = nominalRate((givens.apy ?? ZERO).div(100), n);
    return {
      method,
      givens,
      steps:
        n === 'continuous'
          ? [yearFactor, continuousRate]
          : [yearFactor, periodFactor, periodicRateFromFactor, annualRate],
      values: { ...growthValues(givens, { rate, n, years: ONE }), rate: rate.times(100) },
      results: ['rate'],
      conclusion: 'A yield of {apy} comes from {rate} compounded {n}.',
    };
  },
};
