import { annualRate, periodicRateFromFactor } from '../../steps/backwards';
import type { Outline } from '../../steps/draft';
import { decimalRate, periodFactor, periodicRate } from '../../steps/growth';
import { asPercent, exp, ln, minus, over, plus, power } from '../../steps/line';
import type { Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';

// From a nominal rate to an effective one, and back.

const yearFactor: StepRule = {
  id: 'growthFactor',
  title: 'Growth in one year',
  task: 'Repeat it for a whole year',
  sentence: ({ period }) => `Multiply once for each ${period} of the year.`,
  picture: 'everyPeriod',
  symbols: '(1 + r / n)^n',
  line: power('periodFactor', 'n'),
  unit: 'number',
};

const continuousYearFactor: StepRule = {
  ...yearFactor,
  task: 'Find one year’s growth',
  sentence: 'With continuous compounding, raise the constant e to the rate.',
  picture: undefined,
  symbols: 'e^r',
  line: exp('decimalRate'),
};

export const ear: StepRule = {
  id: 'ear',
  title: 'Effective annual rate',
  task: 'Write the year’s gain as a percentage',
  sentence: 'Take away the 1 that you started with. This is the effective annual rate.',
  picture: 'oneYear',
  symbols: 'EAR',
  line: asPercent(minus('growthFactor', 1)),
  unit: 'percent',
};

export function toEffectiveRate(setting: Setting): Outline {
  const toYearFactor =
    setting.givens.n === 'continuous'
      ? [continuousYearFactor]
      : [periodicRate(setting), periodFactor(setting), yearFactor];
  return {
    rules: [decimalRate(setting), ...toYearFactor, ear],
    results: ['ear'],
    conclusion: ({ rate, n, ear }) => `${rate} compounded ${n} has an effective annual rate of ${ear}.`,
  };
}

export function toNominalRate(setting: Setting): Outline {
  const fromYield: StepRule = {
    ...yearFactor,
    task: 'Find one year’s growth',
    sentence: ({ apy }) => `Write ${apy} as a decimal and add 1.`,
    picture: undefined,
    symbols: '1 + APY',
    line: plus(1, over('apy', 100)),
  };
  const root: StepRule = {
    ...periodFactor(setting),
    sentence: 'A root undoes a power. It shares the year’s growth evenly among its periods.',
    picture: 'equalSteps',
    symbols: '1 + r / n',
    line: power('growthFactor', over(1, 'n')),
  };
  const toRate =
    setting.givens.n === 'continuous'
      ? [
          {
            ...annualRate,
            task: 'Find the yearly rate',
            sentence: 'The natural logarithm undoes the power of e.',
            picture: undefined,
            line: asPercent(ln('growthFactor')),
          },
        ]
      : [root, periodicRateFromFactor(setting), annualRate];
  return {
    rules: [fromYield, ...toRate],
    results: ['rate'],
    conclusion: ({ apy, rate, n }) => `A yield of ${apy} comes from ${rate} compounded ${n}.`,
  };
}
