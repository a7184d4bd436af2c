import { toCents, ZERO, type Decimal } from '../calc/decimal';
import { interestEarned, type Account } from '../calc/growth';
import { effectiveRate } from '../calc/rates';
import type { FieldName, Givens } from '../notation/givens';
import { method as depositNeeded } from './methods/deposit-needed';
import { method as findRate } from './methods/find-rate';
import { method as findTime } from './methods/find-time';
import { method as futureValue } from './methods/future-value';
import { method as presentValue } from './methods/present-value';
import { method as principalWithDeposits } from './methods/principal-with-deposits';
import { method as rateWithDeposits } from './methods/rate-with-deposits';
import { method as regularDeposits } from './methods/regular-deposits';
import { method as timeWithDeposits } from './methods/time-with-deposits';
import { accountOf, valueIn, type Method } from './plan';
import { explain, type Working } from './working';

export type Unknown = 'amount' | 'principal' | 'rate' | 'years' | 'deposit';

/** The method for each unknown: without deposits, and with them. */
export const SOLVERS: Record<Unknown, [Method, Method]> = {
  amount: [futureValue, regularDeposits],
  principal: [presentValue, principalWithDeposits],
  rate: [findRate, rateWithDeposits],
  years: [findTime, timeWithDeposits],
  deposit: [depositNeeded, depositNeeded],
};

/** One question put to the calculator, solved. */
export interface Scenario {
  unknown: Unknown;
  working: Working;
  /** With the unknown filled in. A sum of money is rounded to the cent, as it would be paid. */
  account: Account;
  amount: Decimal;
  interest: Decimal;
  ear: Decimal;
}

export function fieldsToSolve(unknown: Unknown): FieldName[] {
  return SOLVERS[unknown][1].fields;
}

/** Throws NoAnswer. */
export function solveScenario(unknown: Unknown, givens: Givens): Scenario {
  const hasDeposits = !(givens.deposit ?? ZERO).isZero();
  const plan = SOLVERS[unknown][hasDeposits ? 1 : 0].plan(givens);
  const answer = valueIn(plan.values, unknown);
  const isMoney = unknown !== 'rate' && unknown !== 'years';
  const account = accountOf({ ...givens, [unknown]: isMoney ? toCents(answer) : answer });
  const amount = valueIn(plan.values, 'amount');
  return {
    unknown,
    working: explain(plan),
    account,
    amount,
    interest: interestEarned(account, amount),
    ear: effectiveRate(account.rate, account.n),
  };
}
