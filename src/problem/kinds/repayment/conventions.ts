import { fromCents } from '../../../calc/cents';
import { Decimal, roundUpTo, toCents, ZERO } from '../../../calc/decimal';
import { periodsIn, periodsPerYear, type Account } from '../../../calc/growth';
import { balanceAfter, loanAfforded, paymentsNeeded, splitOfPayment } from '../../../calc/loan';
import { amortise, ledgerOf } from '../../../calc/repayment';
import { formatMoney } from '../../../text/format';
import type { Calculated, Problem, Way } from '../kind';
import { totalsUnrounded } from './course';

// Books round a level payment in different ways, and their totals and balances then differ.

/** The ways that a level payment is written down, each with its words. */
function paymentsFor({ givens }: Problem, loan: Account): [Decimal, string][] {
  if (givens.payment) return [[givens.payment, 'the payment']];
  const exact = loan.deposit?.neg() ?? ZERO;
  return [
    [toCents(exact), `the payment rounded to ${formatMoney(exact)}`],
    [roundUpTo(exact, 2), `the payment rounded up to ${formatMoney(roundUpTo(exact, 2))}`],
  ];
}

/** All that a stage pays, when its last payment is just what is then owed. */
export function paidWithLastWorkedOut(stage: Account): Decimal {
  const [payment, full] = [stage.deposit?.neg() ?? ZERO, paymentsNeeded(periodsIn(stage)).minus(1)];
  return payment.times(full).plus(splitOfPayment(full, payment, stage).owed);
}

export function interestWays(problem: Problem, { stages: [loan] }: Calculated): Way[] {
  const isUnrounded = totalsUnrounded(problem);
  const total = (payment: Decimal): Decimal => payment.times(periodsIn(loan)).minus(loan.principal);
  const ways = paymentsFor(problem, loan).flatMap(([payment, words], index): Way[] => [
    {
      work: () => total(payment),
      says: `${words}, times the number of payments, less the starting sum`,
      isOwn: index === 0 && !isUnrounded,
    },
    {
      work: () => amortise(loan, payment).interest,
      says: `a ledger’s total, with ${words} and the last one adjusted to end at zero`,
      isLedger: true,
    },
  ]);
  const lastWorkedOut = {
    work: () => paidWithLastWorkedOut(loan).minus(loan.principal),
    says: 'the full payments and a smaller last one, less the starting sum',
  };
  const unrounded = {
    work: () => total(loan.deposit?.neg() ?? ZERO),
    says: 'the total with the payment left unrounded',
    isOwn: isUnrounded,
  };
  return problem.givens.payment ? [...ways, lastWorkedOut] : [...ways, unrounded];
}

export function balanceWays(problem: Problem, { answer, stages: [loan] }: Calculated): Way[] {
  const { paid = ZERO, payment: given } = problem.givens;
  const yearsLeft = periodsIn(loan).minus(paid).div(periodsPerYear(loan));
  const ways = paymentsFor(problem, loan).flatMap(([payment, words]): Way[] => [
    { work: () => balanceAfter(paid, payment, loan), says: `the formula’s balance, with ${words}` },
    {
      work: () => loanAfforded(payment, { ...loan, years: yearsLeft }),
      says: `what the payments still to come are worth, with ${words}`,
    },
    {
      work: () => {
        const made = ledgerOf(loan, payment)[paid.toNumber() - 1];
        return made && fromCents(made.balance);
      },
      says: `a ledger’s balance, with ${words} and each period’s interest rounded to the cent`,
      isLedger: true,
    },
  ]);
  const own = { work: () => answer, says: 'the formula’s balance, with the payment left unrounded', isOwn: true };
  return given ? ways : [own, ...ways];
}
