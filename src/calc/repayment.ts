import { countCents, fromCents, interestInCents, type Instalment, type Ledger } from './cents';
import { Decimal, ONE, ZERO } from './decimal';
import { growth, periodsIn } from './growth';
import { LIMITS, NoAnswer } from './limits';
import { loanPayment, paymentsNeeded, type Loan } from './loan';
import type { Change } from './stages';

export interface Repayment {
  readonly instalments: Instalment[];
  firstPayment: Decimal;
  lastPayment: Decimal;
  interest: Decimal;
}

/** A common rule for a card's minimum: the month's interest plus 1% of the balance, and at least $25. */
export const CARD_MINIMUM = { percentOfBalance: 1, floor: 25 } as const;

const MOST_MONTHS = LIMITS.scheduleYears * 12;

export function summed(ledger: Ledger): Repayment {
  return {
    // Only on demand, since a century of daily payments has 36,500.
    get instalments() {
      return ledger.map(({ payment, interest, balance }) => ({
        payment: fromCents(payment),
        interest: fromCents(interest),
        balance: fromCents(balance),
      }));
    },
    firstPayment: fromCents(ledger[0]?.payment ?? 0n),
    lastPayment: fromCents(ledger.at(-1)?.payment ?? 0n),
    interest: fromCents(ledger.reduce((total, { interest }) => total + interest, 0n)),
  };
}

/** A loan, payment by payment. The last one absorbs the rounding, so the balance ends at exactly zero. */
export function ledgerOf(loan: Loan, payment: Decimal, extra: Decimal = ZERO, changes: Change[] = []): Ledger {
  if (loan.years.gt(LIMITS.scheduleYears)) throw new NoAnswer('Schedules run for at most 100 years.');
  const count = paymentsNeeded(periodsIn(loan)).toNumber();
  const timed = changes.map((change) => ({ ...change, paid: periodsIn({ ...loan, years: change.after }).toNumber() }));
  let interestOn = interestInCents(loan);
  let level = countCents(payment) + countCents(extra);
  const ledger: Ledger = [];
  for (let balance = countCents(loan.principal); balance > 0n;) {
    for (const { after, rate, add } of timed.filter(({ paid }) => paid === ledger.length)) {
      balance += countCents(add ?? ZERO);
      if (balance <= 0n) return ledger;
      if (!rate) continue;
      const rest = { ...loan, rate, principal: fromCents(balance), years: loan.years.minus(after) };
      interestOn = interestInCents(rest);
      level = countCents(loanPayment(rest)) + countCents(extra);
    }
    const paidOn = (owed: bigint): bigint => (ledger.length + 1 >= count || owed < level ? owed : level);
    const paidAtStart = loan.timing === 'start' ? paidOn(balance) : 0n;
    const interest = interestOn(balance - paidAtStart);
    const paid = loan.timing === 'start' ? paidAtStart : paidOn(balance + interest);
    balance += interest - paid;
    ledger.push({ payment: paid, interest, balance });
  }
  return ledger;
}

export function amortise(loan: Loan, payment: Decimal = loanPayment(loan)): Repayment {
  return summed(ledgerOf(loan, payment));
}

/** The payment in cents that a statement asks for. */
type PaymentRule = (balance: bigint, interest: bigint) => bigint;

function repayCard(principal: Decimal, interestOn: (balance: bigint) => bigint, paymentDue: PaymentRule): Repayment {
  const ledger: Ledger = [];
  for (let balance = countCents(principal); balance > 0n;) {
    if (ledger.length === MOST_MONTHS) throw new NoAnswer('At that pace the debt lasts more than 100 years.');
    const interest = interestOn(balance);
    const owed = balance + interest;
    const due = paymentDue(balance, interest);
    const payment = due < owed ? due : owed;
    balance = owed - payment;
    ledger.push({ payment, interest, balance });
  }
  return summed(ledger);
}

/** Clears a card that compounds daily, with a statement every 365/12 days and no new spending. */
export function payOffCard(balance: Decimal, rate: Decimal, payment: Decimal | 'minimum'): Repayment {
  const monthlyRate = growth({ rate, n: 365, years: ONE.div(12) }).growthFactor.minus(1);
  const interestOn = interestInCents({ rate: monthlyRate, n: 1 });
  if (payment === 'minimum') return repayCard(balance, interestOn, minimumPayment());

  const fixed = countCents(payment);
  if (balance.gt(0) && fixed <= interestOn(countCents(balance))) {
    throw new NoAnswer('That payment never clears the debt: it is no more than one month’s interest.');
  }
  return repayCard(balance, interestOn, () => fixed);
}

function minimumPayment(): PaymentRule {
  const shareOf = interestInCents({ rate: new Decimal(CARD_MINIMUM.percentOfBalance).div(100), n: 1 });
  const floor = countCents(new Decimal(CARD_MINIMUM.floor));
  return (balance, interest) => {
    const due = interest + shareOf(balance);
    return due > floor ? due : floor;
  };
}
