import { ZERO } from '../../calc/decimal';
import { solveRate } from '../../calc/solve';
import { termUnitOf } from '../../notation/givens';
import { forEachTermUnit, growthValues, periods } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';
import { annualRate, growthNeeded, periodicRateFromFactor } from '../rate-steps';

const periodFactor: StepRule = {
  id: 'periodFactor',
  title: 'Growth in one {period}',
  sentence: 'A root undoes a power. Raise the growth factor to 1 over the number of periods.',
  symbols: '1 + r / n',
  line: 'growthFactor^(1 / periods)',
  unit: 'number',
};

const continuousRate = forEachTermUnit({
  ...annualRate,
  sentence: 'The natural logarithm undoes the power of e. Divide it by the term in years.',
  line: 'ln(growthFactor) / TERM * 100',
});

export const method: Method = {
  id: 'find-rate',
  fields: ['principal', 'amount', 'n', 'term'],
  rules: [
    growthNeeded,
    ...Object.values(periods),
    periodFactor,
    periodicRateFromFactor,
    annualRate,
    ...Object.values(continuousRate),
  ],
  plan(givens) {
    const account = accountOf(givens);
    const unit = termUnitOf(givens);
    const rate = solveRate(givens.amount ?? ZERO, account);
    const toRate =
      account.n === 'continuous'
        ? [continuousRate[unit]]
        : [periods[unit], periodFactor, periodicRateFromFactor, annualRate];
    return {
      method,
      givens,
      steps: [growthNeeded, ...toRate],
      values: { ...growthValues(givens, { ...account, rate }), rate: rate.times(100) },
      results: ['rate'],
      conclusion: 'Going from {principal} to {amount} in {term} takes {rate} a year, compounded {n}.',
    };
  },
};
