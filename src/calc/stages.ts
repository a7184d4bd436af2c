import type { Ledger } from './cents';
import { Decimal, ONE, settle, toCents, ZERO } from './decimal';
import { deposited, futureValue, periodsPerYear, type Account, type Frequency } from './growth';
import { attempt, NoAnswer } from './limits';
import { searchRate } from './rate-search';
import { solveDeposit, solvePrincipal, solveRate, solveYears } from './solve';

/** Something that changes part-way through the term, and stays changed. */
export interface Change {
  /** Years from the start. */
  after: Decimal;
  rate?: Decimal;
  n?: Frequency;
  deposit?: Decimal;
  /** A lump sum. Negative withdraws. */
  add?: Decimal;
}

/** A stretch of the term in which nothing changes. Its principal is the balance it opens with, lump sum included. */
export interface Stage extends Account {
  start: Decimal;
  added: Decimal;
  /** Its part of a loan's ledger, where that cannot be told from the stage alone. */
  ledger?: Ledger;
  /** It is only the first years of something that goes on for ever. */
  isEndless?: boolean;
}

/** A run of stages. Without changes there is one. */
export type Stages = [Stage, ...Stage[]];

function chain(account: Account, changes: Change[], carry = (balance: Decimal) => balance): Stages {
  const endOf = (index: number): Decimal => changes[index]?.after ?? account.years;
  const stages: Stages = [{ ...account, years: endOf(0), start: ZERO, added: ZERO }];
  for (const [index, { after, rate, n, deposit, add = ZERO }] of changes.entries()) {
    const before = lastOf(stages);
    const paying = deposit ?? before.deposit;
    stages.push({
      ...before,
      principal: carry(futureValue(before)).plus(add),
      rate: rate ?? before.rate,
      n: n ?? before.n,
      deposit: paying,
      // New compounding does not alter how often deposits are made.
      per: paying?.isZero() === false ? periodsPerYear(account) : undefined,
      years: endOf(index + 1).minus(after),
      start: after,
      added: add,
    });
  }
  return stages;
}

/** An account in which nothing changes. */
export function oneStage(account: Account): Stages {
  return chain(account, []);
}

export function lastOf(stages: Stages): Stage {
  return stages.at(-1) ?? stages[0];
}

export function termOfStages(stages: Stages): Decimal {
  return lastOf(stages).start.plus(lastOf(stages).years);
}

export function finalBalance(stages: Stages): Decimal {
  return futureValue(lastOf(stages));
}

/** The principal, every deposit and every lump sum, less withdrawals. */
export function totalPaidIn(stages: Stages): Decimal {
  return stages.reduce((total, stage) => total.plus(stage.added).plus(deposited(stage)), stages[0].principal);
}

export function requireChangesInTerm(years: Decimal, changes: Change[]): void {
  if (changes.some(({ after }) => settle(after).gt(settle(years))))
    throw new NoAnswer('A change comes after the end of the term. Make it earlier, or the term longer.');
}

/** `changes` are in order of time. `carry` may round the balance that each stage hands on. */
export function stagesOf(account: Account, changes: Change[], carry?: (balance: Decimal) => Decimal): Stages {
  requireChangesInTerm(account.years, changes);
  const stages = chain(account, changes, carry);
  if (stages.some(({ principal }) => toCents(principal).lt(0)))
    throw new NoAnswer('A withdrawal is larger than the balance at that time.');
  return stages;
}

/** The final balance is a straight line in the principal, and in the first deposit, so two trials fix either. */
function solveLinear(amount: Decimal, balanceWith: (sum: Decimal) => Decimal): Decimal {
  const base = balanceWith(ZERO);
  return amount.minus(base).div(balanceWith(ONE).minus(base));
}

export function solvePrincipalThrough(amount: Decimal, account: Account, changes: Change[]): Decimal {
  if (changes.length === 0) return solvePrincipal(amount, account);
  const principal = solveLinear(amount, (sum) => finalBalance(chain({ ...account, principal: sum }, changes)));
  if (!principal.isFinite() || toCents(principal).lt(0))
    throw new NoAnswer('What is paid in later passes that goal by itself, so you need nothing at the start.');
  return principal;
}

/** The principal that gains this much, or with a negative `gain` loses it. Nothing else may be paid in. */
export function solvePrincipalForGain(gain: Decimal, account: Account, changes: Change[]): Decimal {
  const grown = finalBalance(chain({ ...account, principal: ONE }, changes));
  const principal = gain.div(grown.minus(1));
  if (settle(grown).eq(1) || principal.lt(0)) throw new NoAnswer('At that rate and term, no sum changes by that much.');
  return principal;
}

export function solveDepositThrough(amount: Decimal, account: Account, changes: Change[]): Decimal {
  if (changes.length === 0) return solveDeposit(amount, account);
  const deposit = solveLinear(amount, (sum) => finalBalance(chain({ ...account, deposit: sum }, changes)));
  if (!deposit.isFinite()) throw new NoAnswer('The deposit changes before any is made, so it makes no difference.');
  if (toCents(deposit).lt(0)) throw new NoAnswer('The other sums alone pass that goal, so you need no deposits.');
  return deposit;
}

/** The rate that holds until a change replaces it. */
export function solveRateThrough(amount: Decimal, account: Account, changes: Change[]): Decimal {
  if (changes.length === 0) return solveRate(amount, account);
  const balanceAt = (rate: Decimal): Decimal => finalBalance(chain({ ...account, rate }, changes));
  if (settle(balanceAt(ZERO)).eq(settle(balanceAt(ONE))))
    throw new NoAnswer('The first rate is never paid on any money, so it makes no difference.');
  return searchRate(balanceAt, amount);
}

/** The first time that the balance reaches the amount. Later changes play no part. */
export function solveYearsThrough(amount: Decimal, account: Account, changes: Change[]): Decimal {
  const stages = chain({ ...account, years: changes.at(-1)?.after ?? ZERO }, changes);
  const sideOf = (balance: Decimal): number => settle(balance).cmp(amount);
  for (const stage of stages) {
    if (toCents(stage.principal).lt(0)) throw new NoAnswer('A withdrawal is larger than the balance at that time.');
    if (sideOf(stage.principal) !== sideOf(account.principal))
      throw new NoAnswer('A lump sum takes the balance to that goal on the day it is made, so that is the time.');
    const years = attempt(() => solveYears(amount, stage));
    if (years instanceof NoAnswer) {
      if (stage === lastOf(stages) || amount.eq(account.principal)) throw years;
    } else if (stage === lastOf(stages) || years.toSignificantDigits(28).lte(stage.years)) {
      return stage.start.plus(years);
    }
  }
  throw new NoAnswer('The balance never reaches that goal.');
}
