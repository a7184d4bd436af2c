import { ZERO } from '../../calc/decimal';
import { aprOfPayments, aprWithFee } from '../../calc/loan';
import { accountOf, valueIn, type Method, type StepRule } from '../plan';
import { method as loan } from './loan-payment';

const financed: StepRule = {
  id: 'financed',
  title: 'Amount financed',
  sentence: 'The lender keeps the {fee} fee, so you get less than you repay.',
  symbols: '',
  line: 'principal - fee',
  unit: 'subtotal',
};

const trueMonthlyRate: StepRule = {
  id: 'trueMonthlyRate',
  title: 'True monthly rate',
  sentence:
    'Find the rate i at which those payments repay only the amount financed. No formula gives it: use a spreadsheet’s RATE.',
  symbols: 'i',
  line: 'payment * ((1 - (1 + i)^(-periods)) / i)',
  unit: 'number',
  search: {
    equals: 'financed',
    find: (values) =>
      aprOfPayments(
        valueIn(values, 'financed'),
        [{ payment: valueIn(values, 'payment'), count: valueIn(values, 'periods') }],
        12,
      ).div(12),
  },
};

const apr: StepRule = {
  id: 'apr',
  title: 'APR',
  sentence: 'A US APR is that monthly rate times twelve.',
  symbols: 'APR',
  line: 'trueMonthlyRate * 12 * 100',
  unit: 'percent',
};

export const method: Method = {
  id: 'apr-with-fee',
  fields: ['principal', 'rate', 'term', 'fee'],
  rules: [...loan.rules, financed, trueMonthlyRate, apr],
  plan(givens) {
    const { steps, values } = loan.plan(givens);
    const account = accountOf(givens);
    const fee = givens.fee ?? ZERO;
    const rate = aprWithFee(account, fee);
    return {
      method,
      givens,
      steps: [...steps, financed, trueMonthlyRate, apr],
      values: {
        ...values,
        financed: account.principal.minus(fee),
        trueMonthlyRate: rate.div(12),
        apr: rate.times(100),
      },
      results: ['apr', 'payment'],
      conclusion: 'With a {fee} fee, a loan at {rate} has an APR of {apr}.',
    };
  },
};
