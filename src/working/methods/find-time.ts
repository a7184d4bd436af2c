import { ZERO } from '../../calc/decimal';
import { solveYears } from '../../calc/solve';
import { decimalRate, growthValues, periodFactor, periodicRate } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';
import { growthNeeded, periodsNeeded, yearsNeeded } from '../rate-steps';
import { timeConclusion } from '../time-conclusion';

const continuousYears: StepRule = {
  ...yearsNeeded,
  sentence: 'The natural logarithm undoes the power of e. Divide it by the rate.',
  line: 'ln(growthFactor) / decimalRate',
};

export const method: Method = {
  id: 'find-time',
  fields: ['principal', 'amount', 'rate', 'n'],
  rules: [decimalRate, periodicRate, periodFactor, growthNeeded, periodsNeeded, yearsNeeded, continuousYears],
  plan(givens) {
    const account = accountOf(givens);
    const years = solveYears(givens.amount ?? ZERO, account);
    return {
      method,
      givens,
      steps:
        account.n === 'continuous'
          ? [decimalRate, growthNeeded, continuousYears]
          : [decimalRate, periodicRate, periodFactor, growthNeeded, periodsNeeded, yearsNeeded],
      values: { ...growthValues(givens, { ...account, years }), years },
      results: ['years'],
      conclusion: timeConclusion(years, account.n),
    };
  },
};
