import { countCents, fromCents, interestInCents } from './cents';
import { Decimal, ONE, ZERO } from './decimal';
import { growth, periodsIn } from './growth';
import { LIMITS, NoAnswer } from './limits';
import { loanPayment, type Loan } from './loan';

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

/** The payment in cents that is due in a month, counted from 1. */
type PaymentRule = (month: number, balance: bigint, interest: bigint) => bigint;

function repay(principal: Decimal, interestOn: (balance: bigint) => bigint, paymentDue: PaymentRule): Repayment {
  const instalments: Instalment[] = [];
  let balance = countCents(principal);
  let totalInterest = 0n;
  while (balance > 0n) {
    if (instalments.length === MOST_MONTHS) throw new NoAnswer('At that pace the debt lasts more than 100 years.');
    const interest = interestOn(balance);
    const owed = balance + interest;
    const due = paymentDue(instalments.length + 1, balance, interest);
    const payment = due < owed ? due : owed;
    balance = owed - payment;
    totalInterest += interest;
    instalments.push({ payment: fromCents(payment), interest: fromCents(interest), balance: fromCents(balance) });
  }
  return {
    instalments,
    firstPayment: instalments[0]?.payment ?? ZERO,
    lastPayment: instalments.at(-1)?.payment ?? ZERO,
    interest: fromCents(totalInterest),
  };
}

/** A monthly loan, payment by payment. The last one absorbs the rounding, so the balance ends at exactly zero. */
export function amortise(loan: Loan): Repayment {
  const months = periodsIn(loan.years, 12).toNumber();
  if (months > MOST_MONTHS) throw new NoAnswer('Schedules run for at most 100 years.');
  const level = countCents(loanPayment(loan));
  return repay(loan.principal, interestInCents(loan.rate, 12), (month, balance, interest) =>
    month === months ? balance + interest : level,
  );
}

/** Clears a card that compounds daily, with a statement every 365/12 days and no new spending. */
export function payOffCard(balance: Decimal, rate: Decimal, payment: Decimal | 'minimum'): Repayment {
  const monthlyRate = growth({ rate, n: 365, years: ONE.div(12) }).growthFactor.minus(1);
  const interestOn = interestInCents(monthlyRate, 1);
  if (payment === 'minimum') return repay(balance, interestOn, minimumPayment());

  const fixed = countCents(payment);
  if (balance.gt(0) && fixed <= interestOn(countCents(balance))) {
    throw new NoAnswer('That payment never clears the debt: it is no more than one month’s interest.');
  }
  return repay(balance, interestOn, () => fixed);
}

function minimumPayment(): PaymentRule {
  const shareOf = interestInCents(new Decimal(CARD_MINIMUM.percentOfBalance).div(100), 1);
  const floor = countCents(new Decimal(CARD_MINIMUM.floor));
  return (_month, balance, interest) => {
    const due = interest + shareOf(balance);
    return due > floor ? due : floor;
  };
}
