import { ZERO } from '../../calc/decimal';
import { solvePrincipal } from '../../calc/solve';
import { DEPOSIT_RULES, depositSteps, depositValues, grownDeposits } from '../deposit-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const principal: StepRule = {
  id: 'principal',
  title: 'Starting balance',
  sentence: 'The starting balance must grow into the rest of {amount}. Divide that by the growth factor.',
  symbols: 'P',
  line: '(amount - grownDeposits) / growthFactor',
  unit: 'money',
};

export const method: Method = {
  id: 'principal-with-deposits',
  fields: ['amount', 'deposit', 'timing', 'rate', 'n', 'term'],
  rules: [...DEPOSIT_RULES, grownDeposits, principal],
  plan(givens) {
    const account = accountOf(givens);
    return {
      method,
      givens,
      steps: [...depositSteps(givens), grownDeposits, principal],
      values: { ...depositValues(givens, account), principal: solvePrincipal(givens.amount ?? ZERO, account) },
      results: ['principal'],
      conclusion: 'With {deposit} going in each {period}, you need {principal} today to have {amount} in {term}.',
    };
  },
};
