import { toCents, ZERO } from '../../calc/decimal';
import { growth, presentValue } from '../../calc/growth';
import { termUnitOf } from '../../notation/givens';
import { forEachTermUnit, GROWTH_RULES, growthSteps, growthValues } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const principal: StepRule = {
  id: 'principal',
  title: 'Present value',
  sentence: 'Growing multiplies by the growth factor. To go back in time, divide {amount} by it.',
  symbols: 'P',
  line: 'amount / growthFactor',
  unit: 'money',
};

const overview = forEachTermUnit({ ...principal, line: 'amount / (1 + decimalRate / n)^(n * TERM)' });

const interest: StepRule = {
  id: 'interest',
  title: 'Interest',
  sentence: 'Interest supplies the rest of the goal.',
  symbols: 'A - P',
  line: 'amount - principal',
  unit: 'money',
};

export const method: Method = {
  id: 'present-value',
  fields: ['amount', 'rate', 'n', 'term'],
  rules: [...GROWTH_RULES, principal, ...Object.values(overview), interest],
  plan(givens) {
    const terms = accountOf(givens);
    const amount = givens.amount ?? ZERO;
    const factors = growth(terms);
    const today = presentValue(amount, terms, factors);
    return {
      method,
      givens,
      steps: [...growthSteps(givens), principal, interest],
      values: { ...growthValues(givens, terms, factors), principal: today, interest: amount.minus(toCents(today)) },
      results: ['principal', 'interest'],
      conclusion: '{amount} due in {term} is worth {principal} today.',
      overview: terms.n === 'continuous' ? undefined : overview[termUnitOf(givens)],
    };
  },
};
