import { Decimal, settle, ZERO } from '../../../calc/decimal';
import type { Account } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import {
  finalBalance,
  requireChangesInTerm,
  solveDepositThrough,
  solvePrincipalForGain,
  solvePrincipalThrough,
  solveRateThrough,
  solveYearsThrough,
  stagesOf,
  totalPaidIn,
  type Change,
} from '../../../calc/stages';
import { accountOf, changesOf, hasDeposits, isFalling, quotedChanges } from '../../steps/setting';
import type { Calculated, Problem } from '../kind';

/** The account as it starts, and its changes, which must fall within the term. Throws NoAnswer. */
export function accountInTerm(problem: Problem): [Account, Change[]] {
  const [account, changes] = [accountOf(problem.givens, problem.kind), changesOf(problem)];
  requireChangesInTerm(account.years, changes);
  if (account.simple === 'throughout' && account.rate.times(account.years).lte(-1))
    throw new NoAnswer('At that negative rate, the whole sum is gone by the end of the term.');
  return [account, changes];
}

/** Follows an account, with its unknown filled in, to the end. */
export function followed(problem: Problem, account: Account, changes = changesOf(problem)): Omit<Calculated, 'answer'> {
  const stages = stagesOf(account, changes);
  if (problem.givens.interest) return { stages, interest: problem.givens.interest };
  const gain = (problem.givens.amount ?? finalBalance(stages)).minus(totalPaidIn(stages));
  return { stages, interest: isFalling(problem) ? gain.neg() : gain };
}

/** The interest that is given, as a change in the balance. Throws NoAnswer. */
function gainOf(problem: Problem): Decimal {
  const { interest = ZERO } = problem.givens;
  if (hasDeposits(problem) || quotedChanges(problem.givens).some(({ add, deposit }) => add ?? deposit))
    throw new NoAnswer('With deposits or lump sums, give the final amount in place of the interest.');
  return isFalling(problem) ? interest.neg() : interest;
}

/** The final amount, whether it or the interest is given. Throws NoAnswer. */
export function goalOf(problem: Problem): Decimal {
  const { amount, principal = ZERO } = problem.givens;
  const goal = amount ?? principal.plus(gainOf(problem));
  if (goal.lt(0)) throw new NoAnswer('Nothing can lose more than its starting value.');
  return goal;
}

export function solveForAmount(problem: Problem): Calculated {
  const history = followed(problem, ...accountInTerm(problem));
  return { ...history, answer: finalBalance(history.stages) };
}

export function solveForInterest(problem: Problem): Calculated {
  const history = followed(problem, ...accountInTerm(problem));
  return { ...history, answer: history.interest };
}

export function solveForPrincipal(problem: Problem): Calculated {
  const [account, changes] = accountInTerm(problem);
  const principal = problem.givens.interest
    ? solvePrincipalForGain(gainOf(problem), account, changes)
    : solvePrincipalThrough(goalOf(problem), account, changes);
  return { ...followed(problem, { ...account, principal }), answer: principal };
}

export function solveForDeposit(problem: Problem): Calculated {
  const [account, changes] = accountInTerm(problem);
  const deposit = solveDepositThrough(goalOf(problem), account, changes);
  return { ...followed(problem, { ...account, deposit }), answer: deposit };
}

export function solveForRate(problem: Problem): Calculated {
  const [account, changes] = accountInTerm(problem);
  const rate = solveRateThrough(goalOf(problem), account, changes);
  return { ...followed(problem, { ...account, rate }), answer: settle(rate).times(100) };
}

export function solveForYears(problem: Problem): Calculated {
  const [account, changes] = [accountOf(problem.givens, problem.kind), changesOf(problem)];
  const years = solveYearsThrough(goalOf(problem), account, changes);
  const inTime = changes.filter(({ after }) => after.lt(settle(years)));
  return { ...followed(problem, { ...account, years }, inTime), answer: years };
}
