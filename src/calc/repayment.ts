import { countCents, fromCents, interestInCents } from './cents';
import { Decimal, ONE, ZERO } from './decimal';
import { growth, periodsIn } from './growth';
import { LIMITS, NoAnswer } from './limits';
import { loanPayment, paymentsNeeded, type Loan } from './loan';

export interface Instalment {
  payment: Decimal;
  interest: Decimal;
  /** Still owed after the payment. */
  balance: Decimal;
}

export interface Repayment {
  instalments: Instalment[];
  firstPayment: Decimal;
  lastPayment: Decimal;
  interest: Decimal;
}

/** A common rule for a card's minimum: the month's interest plus 1% of the balance, and at least $25. */
export const CARD_MINIMUM = { percentOfBalance: 1, floor: 25 } as const;

const MOST_MONTHS = LIMITS.scheduleYears * 12;

function instalment(payment: bigint, interest: bigint, balance: bigint): Instalment {
  return { payment: fromCents(payment), interest: fromCents(interest), balance: fromCents(balance) };
}

function summed(instalments: Instalment[]): Repayment {
  return {
    instalments,
    firstPayment: instalments[0]?.payment ?? ZERO,
    lastPayment: instalments.at(-1)?.payment ?? ZERO,
    interest: instalments.reduce((total, { interest }) => total.plus(interest), ZERO),
  };
}

/** A loan, payment by payment. The last one absorbs the rounding, so the balance ends at exactly zero. */
export function instalmentsOf(loan: Loan, payment: Decimal): Instalment[] {
  if (loan.years.gt(LIMITS.scheduleYears)) throw new NoAnswer('Schedules run for at most 100 years.');
  const count = paymentsNeeded(periodsIn(loan)).toNumber();
  const interestOn = interestInCents(loan);
  const level = countCents(payment);
  const instalments: Instalment[] = [];
  for (let balance = countCents(loan.principal); balance > 0n;) {
    const paidOn = (owed: bigint): bigint => (instalments.length + 1 >= count || owed < level ? owed : level);
    const paidAtStart = loan.timing === 'start' ? paidOn(balance) : 0n;
    const interest = interestOn(balance - paidAtStart);
    const paid = loan.timing === 'start' ? paidAtStart : paidOn(balance + interest);
    balance += interest - paid;
    instalments.push(instalment(paid, interest, balance));
  }
  return instalments;
}

export function amortise(loan: Loan, payment: Decimal = loanPayment(loan)): Repayment {
  return summed(instalmentsOf(loan, payment));
}

/** The payment in cents that a statement asks for. */
type PaymentRule = (balance: bigint, interest: bigint) => bigint;

function repayCard(principal: Decimal, interestOn: (balance: bigint) => bigint, paymentDue: PaymentRule): Repayment {
  const instalments: Instalment[] = [];
  for (let balance = countCents(principal); balance > 0n;) {
    if (instalments.length === MOST_MONTHS) throw new NoAnswer('At that pace the debt lasts more than 100 years.');
    const interest = interestOn(balance);
    const owed = balance + interest;
    const due = paymentDue(balance, interest);
    const payment = due < owed ? due : owed;
    balance = owed - payment;
    instalments.push(instalment(payment, interest, balance));
  }
  return summed(instalments);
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
