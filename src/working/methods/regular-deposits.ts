import { futureValue, growth, interestEarned } from '../../calc/growth';
import { DEPOSIT_RULES, depositSteps, depositValues, grownDeposits, grownPrincipal } from '../deposit-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const amount: StepRule = {
  id: 'amount',
  title: 'Final amount',
  sentence: 'Add the two parts, then round to the cent.',
  symbols: 'A',
  line: 'grownPrincipal + grownDeposits',
  unit: 'money',
};

const amountFromDeposits: StepRule = {
  ...amount,
  sentence: grownDeposits.sentence,
  symbols: 'A = D F',
  line: grownDeposits.line,
};

const interest: StepRule = {
  id: 'interest',
  title: 'Interest',
  sentence: 'Take away everything you paid in.',
  symbols: '',
  line: 'amount - principal - deposit * periods',
  unit: 'money',
};
const interestOnDeposits: StepRule = { ...interest, line: 'amount - deposit * periods' };

export const method: Method = {
  id: 'regular-deposits',
  fields: ['principal', 'deposit', 'timing', 'rate', 'n', 'term'],
  rules: [...DEPOSIT_RULES, grownPrincipal, grownDeposits, amount, amountFromDeposits, interest, interestOnDeposits],
  plan(givens) {
    const account = accountOf(givens);
    const factors = growth(account);
    const balance = futureValue(account, factors);
    const toAmount = account.principal.isZero()
      ? [amountFromDeposits, interestOnDeposits]
      : [grownDeposits, grownPrincipal, amount, interest];
    return {
      method,
      givens,
      steps: [...depositSteps(givens), ...toAmount],
      values: {
        ...depositValues(givens, account, factors),
        amount: balance,
        interest: interestEarned(account, balance),
      },
      results: ['amount', 'interest'],
      conclusion:
        'With {deposit} going in each {period}, the balance after {term} is {amount}, of which {interest} is interest.',
    };
  },
};
