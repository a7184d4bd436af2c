import { loanPayment } from '../../calc/loan';
import { growthSteps, growthValues, PERIODIC_RULES } from '../growth-steps';
import { accountOf, type Method, type StepRule } from '../plan';

const payment: StepRule = {
  id: 'payment',
  title: 'Monthly payment',
  sentence:
    'Start from one month’s interest on {principal}. The fraction raises it by just enough to clear the debt on time.',
  symbols: 'M',
  line: 'principal * periodicRate * (growthFactor / (growthFactor - 1))',
  unit: 'money',
};

const flatPayment: StepRule = {
  ...payment,
  sentence: 'At 0% there is no interest, so share {principal} among the payments.',
  line: 'principal / periods',
};

export const method: Method = {
  id: 'loan-payment',
  fields: ['principal', 'rate', 'term'],
  rules: [...PERIODIC_RULES, payment, flatPayment],
  plan(givens) {
    const loan = accountOf(givens);
    return {
      method,
      givens,
      steps: [...growthSteps(givens), loan.rate.isZero() ? flatPayment : payment],
      values: { ...growthValues(givens, loan), payment: loanPayment(loan) },
      results: ['payment'],
      conclusion: 'Repaying {principal} over {term} takes {payment} a month.',
    };
  },
};
