import { countCents, fromCents, interestInCents } from './cents';
import { Decimal, toCents, TRUSTED_DIGITS, ZERO } from './decimal';
import {
  deposited,
  futureValue,
  growth,
  periodsIn,
  periodsPerYear,
  simpleInterest,
  wholePeriodsToReach,
  type Account,
} from './growth';
import { paymentsNeeded } from './loan';
import { ledgerOf } from './repayment';
import { oneStage, type Stage, type Stages } from './stages';

/** The formula never rounds along the way; a bank's ledger rounds each period's interest to the cent. */
export type Bookkeeping = 'formula' | 'ledger';

export interface ScheduleRow {
  /** The year or period, counted from 1. */
  number: number;
  /** The row's length, which is short in the last row of an uneven term. */
  periods: Decimal;
  /** The time at the row's end, in years from the very start. */
  ends: Decimal;
  opening: Decimal;
  /** Deposits and lump sums. Payments and withdrawals are negative. */
  deposits: Decimal;
  interest: Decimal;
  closing: Decimal;
}

export interface ScheduleYear extends ScheduleRow {
  /** Opens the year without working through the years before it. */
  byPeriod: () => Iterable<ScheduleRow>;
}

/** A row's balances. */
type Movement = Pick<ScheduleRow, 'deposits' | 'closing'>;
/** Makes the move over `periods` from an opening balance, when `done` periods have gone before. */
type Mover = (periods: Decimal) => (opening: Decimal, done: Decimal) => Movement;

function byFormula(account: Account): Mover {
  return (periods) => {
    const terms = { ...account, years: periods.div(periodsPerYear(account)) };
    const deposits = toCents(periods.times(account.deposit ?? ZERO));
    if (account.simple === 'throughout') {
      const change = simpleInterest({ ...terms, deposit: ZERO }).plus(deposited(terms));
      return (opening) => ({ deposits, closing: opening.plus(change) });
    }
    const factors = growth(terms);
    return (principal) => ({ deposits, closing: futureValue({ ...terms, principal }, factors) });
  };
}

function byLedger(account: Account): Mover {
  const interestOn = interestInCents(account);
  const deposit = countCents(account.deposit ?? ZERO);
  const earningDeposit = account.timing === 'start' ? deposit : 0n;
  return (periods) => {
    const wholePeriods = periods.floor().toNumber();
    const finishPartPeriod = byFormula(account)(periods.minus(wholePeriods));
    const deposits = toCents(periods.times(account.deposit ?? ZERO));
    const moveByFormula = byFormula(account)(periods);
    return (opening, done) => {
      // Rounding to the cent changes no trusted digit of such a balance, and its cents run to thousands of digits.
      if (opening.e > TRUSTED_DIGITS) return moveByFormula(opening, done);
      let balance = countCents(opening);
      for (let period = 0; period < wholePeriods; period++) balance += deposit + interestOn(balance + earningDeposit);
      const closing = fromCents(balance);
      return { deposits, closing: periods.isInteger() ? closing : toCents(finishPartPeriod(closing, ZERO).closing) };
    };
  };
}

/** A ledger that ends at exactly zero, since its last payment is whatever is left. */
function byRepayment(account: Stage): Mover {
  const ledger = account.ledger ?? ledgerOf(account, account.deposit?.neg() ?? ZERO);
  return (periods) => (_opening, done) => {
    const made = ledger.slice(done.toNumber(), done.plus(periods).ceil().toNumber());
    const paid = made.reduce((total, { payment }) => total + payment, 0n);
    return { deposits: fromCents(-paid), closing: fromCents(made.at(-1)?.balance ?? 0n) };
  };
}

const isRepayment = ({ deposit, isEndless }: Stage): boolean => deposit?.lt(0) === true && !isEndless;

function moverFor(stage: Stage, bookkeeping: Bookkeeping): Mover {
  if (bookkeeping === 'formula' || stage.simple === 'throughout') return byFormula(stage);
  return isRepayment(stage) ? byRepayment(stage) : byLedger(stage);
}

/** A ledger's last payment is a whole period after the one before, however small it is. */
function periodsKept(stage: Stage, bookkeeping: Bookkeeping): Decimal {
  const periods = periodsIn(stage);
  if (bookkeeping === 'ledger' && isRepayment(stage))
    return new Decimal(stage.ledger?.length ?? paymentsNeeded(periods));
  return Decimal.min(periods, wholePeriodsToReach(periods));
}

interface Stretch {
  opening: Decimal;
  /** Lump sums, made as the stretch opens and as it closes. */
  lumpSums: [first: Decimal, last: Decimal];
  /** The periods of its stage that it runs between. */
  from: Decimal;
  to: Decimal;
}

type StretchRow = ScheduleRow & Stretch;

function* rowsOf(stage: Stage, move: Mover, stretch: Stretch, rowLength: number): Generator<StretchRow> {
  const { opening, lumpSums, from, to } = stretch;
  const moveFullRow = move(new Decimal(rowLength));
  let before: Pick<StretchRow, 'number' | 'closing' | 'to'> = { number: 0, closing: opening, to: from };
  do {
    const length = Decimal.min(rowLength, to.minus(before.to));
    const end = before.to.plus(length);
    const [first, last] = [before.number === 0 ? lumpSums[0] : ZERO, end.lt(to) ? ZERO : lumpSums[1]];
    const moved = (length.eq(rowLength) ? moveFullRow : move(length))(before.closing.plus(first), before.to);
    const [deposits, closing] = [moved.deposits.plus(first).plus(last), moved.closing.plus(last)];
    const row: StretchRow = {
      number: before.number + 1,
      periods: length,
      ends: stage.start.plus(end.div(periodsPerYear(stage))),
      opening: before.closing,
      lumpSums: [first, last],
      from: before.to,
      to: end,
      deposits,
      // From the rounded balances, so that each row adds up as shown.
      interest: toCents(closing).minus(toCents(before.closing)).minus(deposits),
      closing,
    };
    yield row;
    before = row;
  } while (before.to.lt(to));
}

/**
 * The schedule, a year to a row. A change starts a new row, and that stage's years are counted from it. A lump sum
 * after 3 years is in year 3, as that year's last payment is.
 */
export function scheduleByYear(stages: Stages, bookkeeping: Bookkeeping): ScheduleYear[] {
  const lasting = stages.filter((stage) => periodsKept(stage, bookkeeping).gt(0));
  const addedBy = (stage?: Stage): Decimal =>
    Decimal.sum(...stages.slice(0, stage && stages.indexOf(stage) + 1).map(({ added }) => added));
  const years: ScheduleYear[] = [];
  for (const [index, stage] of lasting.entries()) {
    const move = moverFor(stage, bookkeeping);
    const stretch: Stretch = {
      opening: years.at(-1)?.closing ?? stages[0].principal,
      lumpSums: [index === 0 ? addedBy(stage) : ZERO, addedBy(lasting[index + 1]).minus(addedBy(stage))],
      from: ZERO,
      to: periodsKept(stage, bookkeeping),
    };
    for (const row of rowsOf(stage, move, stretch, periodsPerYear(stage)))
      years.push({ ...row, number: years.length + 1, byPeriod: () => rowsOf(stage, move, row, 1) });
  }
  return years;
}

/** Row by row, since a century of days is too long to wait for all at once. */
export function* periodRows(stages: Stages, bookkeeping: Bookkeeping): Generator<ScheduleRow> {
  let number = 0;
  for (const year of scheduleByYear(stages, bookkeeping))
    for (const row of year.byPeriod()) yield { ...row, number: ++number };
}

export function scheduleByPeriod(stages: Stages, bookkeeping: Bookkeeping): ScheduleRow[] {
  return [...periodRows(stages, bookkeeping)];
}

export function ledgerBalance(account: Account): Decimal {
  return moverFor(oneStage(account)[0], 'ledger')(periodsIn(account))(account.principal, ZERO).closing;
}
