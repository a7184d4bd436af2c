import { ZERO } from '../../calc/decimal';
import { periodicRateOf, type Timing } from '../../calc/growth';
import { solveRate } from '../../calc/solve';
import { termUnitOf } from '../../notation/givens';
import { growthValues, periods } from '../growth-steps';
import { accountOf, valueIn, type Method, type StepRule } from '../plan';
import { annualRate } from '../rate-steps';

function periodicRateRule(timing: Timing): StepRule {
  return {
    id: 'periodicRate',
    title: 'Rate per {period}',
    sentence:
      'No formula gives this rate. Try rates i, closing in from both sides, until the balance comes to {amount}.',
    symbols: 'i',
    line: `principal (1 + i)^periods + deposit * (((1 + i)^periods - 1) / i)${timing === 'start' ? ' (1 + i)' : ''}`,
    unit: 'number',
    search: {
      equals: 'amount',
      find(values) {
        const n = valueIn(values, 'n').toNumber();
        const account = {
          principal: valueIn(values, 'principal'),
          deposit: values.deposit,
          timing,
          n,
          years: valueIn(values, 'periods').div(n),
        };
        return periodicRateOf(solveRate(valueIn(values, 'amount'), account), n);
      },
    },
  };
}

const periodicRate = { end: periodicRateRule('end'), start: periodicRateRule('start') };

const continuousRate: StepRule = {
  ...annualRate,
  sentence: 'Find the continuous rate that earns that much in a month.',
  line: 'ln(1 + periodicRate) * 12 * 100',
};

export const method: Method = {
  id: 'rate-with-deposits',
  fields: ['principal', 'amount', 'deposit', 'timing', 'n', 'term'],
  rules: [...Object.values(periods), ...Object.values(periodicRate), annualRate, continuousRate],
  plan(givens) {
    const account = accountOf(givens);
    const rate = solveRate(givens.amount ?? ZERO, account);
    return {
      method,
      givens,
      steps: [
        periods[termUnitOf(givens)],
        periodicRate[givens.timing ?? 'end'],
        account.n === 'continuous' ? continuousRate : annualRate,
      ],
      values: { ...growthValues(givens, { ...account, rate }), rate: rate.times(100) },
      results: ['rate'],
      conclusion:
        'With {deposit} going in each {period}, reaching {amount} in {term} takes {rate} a year, compounded {n}.',
    };
  },
};
