import type { Decimal } from '../../../calc/decimal';
import { followedBy } from '../../steps/draft';
import { plus } from '../../steps/line';
import type { StepRule } from '../../steps/step-rule';
import { borrowedCell } from '../down-payment';
import type { Calculated, Finding, Problem } from '../kind';
import { paymentOrTerm } from './fields';

const total: StepRule = {
  id: 'amount',
  title: 'Total repaid',
  task: 'Find the total repaid',
  sentence: 'You repay the loan, and its interest too.',
  line: plus('principal', 'interest'),
  unit: 'money',
};

const asInterest = (problem: Problem): Problem => ({ ...problem, unknown: 'interest' });
const borrowedIn = ({ stages: [loan] }: Calculated): Decimal => loan.principal;

/** All that is repaid on a loan whose interest `interest` finds. A deposit is not a repayment, and is left out. */
export function totalRepaid(interest: Finding): Finding {
  return {
    ...interest,
    result: 'Total repaid',
    question: 'What is the total that you repay?',
    fields: paymentOrTerm(false),
    solve(problem) {
      const calculated = interest.solve(asInterest(problem));
      return { ...calculated, answer: calculated.answer.plus(borrowedIn(calculated)) };
    },
    steps: (problem) => ({
      ...followedBy(interest.steps(asInterest(problem)), [total]),
      results: ['amount', 'interest'],
      conclusion: ({ amount }) => `You repay ${amount} in all.`,
    }),
    formula(problem, calculated) {
      const cell = interest.formula(asInterest(problem), calculated);
      return cell && `${cell}+${borrowedCell(problem.givens)}`;
    },
    conventions: (problem, calculated) =>
      (interest.conventions?.(asInterest(problem), calculated) ?? []).map((way) => ({
        ...way,
        work: () => way.work()?.plus(borrowedIn(calculated)),
        says: way.says.replace(', less the starting sum', ''),
      })),
  };
}
