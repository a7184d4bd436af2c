import { toCents } from '../../calc/decimal';
import { futureValue, growth, interestEarned, realValue, simpleInterest } from '../../calc/growth';
import { effectiveRate } from '../../calc/rates';
import { termUnitOf } from '../../notation/givens';
import { forEachTermUnit, GROWTH_RULES, growthSteps, growthValues } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const amount: StepRule = {
  id: 'amount',
  title: 'Final amount',
  sentence: 'Multiply the principal, {principal}, by the growth factor. Only now round to the cent.',
  symbols: 'A',
  line: 'principal * growthFactor',
  unit: 'money',
};

const overview = forEachTermUnit({ ...amount, line: 'principal (1 + decimalRate / n)^(n * TERM)' });

const interest: StepRule = {
  id: 'interest',
  title: 'Interest',
  sentence: 'Take away the principal. What is left is interest.',
  symbols: 'A - P',
  line: 'amount - principal',
  unit: 'money',
};

const ear: StepRule = {
  id: 'ear',
  title: 'Effective annual rate',
  sentence: 'This is how much the balance grows in any one year.',
  symbols: 'EAR',
  line: '(periodFactor^n - 1) * 100',
  unit: 'percent',
};
const continuousEar: StepRule = { ...ear, line: '(e^decimalRate - 1) * 100' };

const simple = forEachTermUnit({
  id: 'simpleInterest',
  title: 'Simple interest',
  sentence: 'For comparison, this is the interest if only the principal ever earned any.',
  symbols: 'P r t',
  line: 'principal * decimalRate * TERM',
  unit: 'money',
});

const simpleAmount: StepRule = {
  id: 'simpleAmount',
  title: 'Amount with simple interest',
  sentence: 'Add that to the principal.',
  symbols: 'P + P r t',
  line: 'principal + simpleInterest',
  unit: 'money',
};

const real = forEachTermUnit({
  id: 'realAmount',
  title: 'In today’s money',
  sentence: 'Prices compound too, at {inflation} a year. Divide by their growth.',
  symbols: '',
  line: 'amount / (1 + decimalInflation)^TERM',
  unit: 'money',
});

/** Extras: `ear` and `simple`. An `inflation` given adds a step of its own. */
export const method: Method = {
  id: 'future-value',
  fields: ['principal', 'rate', 'n', 'term'],
  rules: [
    ...GROWTH_RULES,
    amount,
    ...Object.values(overview),
    interest,
    ear,
    continuousEar,
    ...Object.values(simple),
    simpleAmount,
    ...Object.values(real),
  ],
  plan(givens, extras = []) {
    const account = accountOf(givens);
    const unit = termUnitOf(givens);
    const isContinuous = account.n === 'continuous';
    const factors = growth(account);
    const balance = futureValue(account, factors);
    const steps = [...growthSteps(givens), amount, interest];
    const values = { ...growthValues(givens, account, factors) };
    values.amount = balance;
    values.interest = interestEarned(account, balance);

    if (extras.includes('ear')) {
      steps.push(isContinuous ? continuousEar : ear);
      values.ear = effectiveRate(account.rate, account.n).times(100);
    }
    if (extras.includes('simple')) {
      steps.push(simple[unit], simpleAmount);
      values.simpleInterest = simpleInterest(account);
      values.simpleAmount = account.principal.plus(toCents(values.simpleInterest));
    }
    if (givens.inflation) {
      steps.push(real[unit]);
      values.decimalInflation = givens.inflation.div(100);
      values.realAmount = realValue(toCents(balance), values.decimalInflation, account.years);
    }
    return {
      method,
      givens,
      steps,
      values,
      results: ['amount', 'interest', ...['ear', 'realAmount'].filter((id) => id in values)],
      conclusion: 'After {term} the balance is {amount}, of which {interest} is interest.',
      overview: isContinuous ? undefined : overview[unit],
    };
  },
};
