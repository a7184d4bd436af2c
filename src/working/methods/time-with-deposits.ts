import { ZERO } from '../../calc/decimal';
import { solveYears } from '../../calc/solve';
import { DEPOSIT_RULES, periodSteps } from '../deposit-steps';
import { decimalRate, growthValues } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';
import { growthNeeded, periodsNeeded, yearsNeeded } from '../rate-steps';
import { timeConclusion } from '../time-conclusion';

const growthWith = (deposit: string): StepRule => ({
  ...growthNeeded,
  sentence: 'Divide what one {period} adds to the balance at the goal by what it adds at the start.',
  symbols: '',
  line: `(amount * periodicRate + ${deposit}) / (principal * periodicRate + ${deposit})`,
});
const growthFactor = { end: growthWith('deposit'), start: growthWith('deposit * periodFactor') };

const flatPeriods: StepRule = {
  ...periodsNeeded,
  sentence: 'At 0% nothing grows, so count the deposits that fill the gap.',
  line: '(amount - principal) / deposit',
};

export const method: Method = {
  id: 'time-with-deposits',
  fields: ['principal', 'amount', 'deposit', 'timing', 'rate', 'n'],
  rules: [...DEPOSIT_RULES, ...Object.values(growthFactor), periodsNeeded, flatPeriods, yearsNeeded],
  plan(givens) {
    const account = accountOf(givens);
    const years = solveYears(givens.amount ?? ZERO, account);
    const toPeriods = account.rate.isZero()
      ? [flatPeriods]
      : [decimalRate, ...periodSteps(givens), growthFactor[givens.timing ?? 'end'], periodsNeeded];
    return {
      method,
      givens,
      steps: [...toPeriods, yearsNeeded],
      values: { ...growthValues(givens, { ...account, years }), years },
      results: ['years'],
      conclusion: timeConclusion(years, account.n),
    };
  },
};
