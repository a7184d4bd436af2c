import { NoAnswer } from '../../calc/limits';
import { termUnitOf } from '../../notation/givens';
import { decimalRate, forEachTermUnit, growthValues, periodicRate, periods } from '../growth-steps';
import { accountOf, valueIn, type Method, type StepRule } from '../plan';

const startingSum: StepRule = {
  id: 'startingSum',
  title: 'Principal',
  sentence: 'P is the sum at the start, before any interest.',
  symbols: 'P',
  line: 'principal',
  unit: 'money',
};

const frequency: StepRule = {
  id: 'frequency',
  title: 'Periods in a year',
  sentence: 'Interest is compounded {n}, and n counts how many times that is in one year.',
  symbols: 'n',
  line: 'n',
  unit: 'number',
};

const time = forEachTermUnit({
  id: 'time',
  title: 'Time in years',
  sentence: 'The term is {term}, and t always counts years.',
  symbols: 't',
  line: 'TERM',
  unit: 'number',
});

export const method: Method = {
  id: 'variables',
  fields: ['principal', 'rate', 'n', 'term'],
  rules: [startingSum, decimalRate, frequency, ...Object.values(time), periodicRate, ...Object.values(periods)],
  plan(givens) {
    const account = accountOf(givens);
    if (account.n === 'continuous') throw new NoAnswer('Continuous compounding has no n, and no periods to count.');
    const unit = termUnitOf(givens);
    const values = growthValues(givens, account);
    return {
      method,
      givens,
      steps: [startingSum, decimalRate, frequency, time[unit], periodicRate, periods[unit]],
      values: { ...values, startingSum: account.principal, frequency: valueIn(values, 'n'), time: account.years },
      results: ['periods'],
      conclusion: 'P is {principal}, r is {decimalRate}, n is {frequency} and t is {time}.',
    };
  },
};
