import { ZERO } from '../../calc/decimal';
import { solveDeposit } from '../../calc/solve';
import { DEPOSIT_RULES, depositSteps, depositValues, grownPrincipal } from '../deposit-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const deposit: StepRule = {
  id: 'deposit',
  title: 'Deposit each {period}',
  sentence: 'The deposits must supply the rest of {amount}. Divide that by the deposit factor.',
  symbols: 'D',
  line: '(amount - grownPrincipal) / depositFactor',
  unit: 'money',
};

const depositFromNothing: StepRule = {
  ...deposit,
  sentence: 'Divide the goal, {amount}, by the deposit factor.',
  line: 'amount / depositFactor',
};

export const method: Method = {
  id: 'deposit-needed',
  fields: ['amount', 'principal', 'timing', 'rate', 'n', 'term'],
  rules: [...DEPOSIT_RULES, grownPrincipal, deposit, depositFromNothing],
  plan(givens) {
    const account = accountOf(givens);
    return {
      method,
      givens,
      steps: [
        ...depositSteps(givens),
        ...(account.principal.isZero() ? [depositFromNothing] : [grownPrincipal, deposit]),
      ],
      values: { ...depositValues(givens, account), deposit: solveDeposit(givens.amount ?? ZERO, account) },
      results: ['deposit'],
      conclusion: 'Reaching {amount} in {term} takes {deposit} at the {timing} of each {period}.',
    };
  },
};
