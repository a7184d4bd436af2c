import { ZERO, type Decimal } from '../../calc/decimal';
import { growth, type Account } from '../../calc/growth';
import { loanPayment, singlePaymentApr } from '../../calc/loan';
import { apyFromInterest, effectiveRate, nominalRate } from '../../calc/rates';
import { amortise } from '../../calc/repayment';
import { ledgerBalance } from '../../calc/schedule';
import { ruleOf72 } from '../../calc/solve';
import { isGivenName, measureOfGiven, type Givens, type NumberName } from '../../problem/givens/givens';
import type { Plan } from '../../problem/solution/plan';
import type { Name } from '../../problem/steps/names';
import type { Unit } from '../../problem/steps/step-rule';

export interface Quantity {
  value: Decimal;
  unit: Unit;
}

type Source = [Unit, (account: Account, givens: Givens) => Decimal];

const days = ({ years }: Account): Decimal => years.times(365);

/** Figures that are not a step of any solution, or not of every one. */
const QUANTITIES: Record<string, Source> = {
  ledger: ['money', ledgerBalance],
  loanInterest: ['money', (loan) => amortise(loan).interest],
  lastPayment: ['money', (loan) => amortise(loan).lastPayment],
  halfYearlyPayment: ['money', (loan) => loanPayment({ ...loan, rate: nominalRate(effectiveRate(loan.rate, 2), 12) })],
  earnedApy: [
    'percent',
    (account, { amount = ZERO }) =>
      apyFromInterest(account.principal, amount.minus(account.principal), days(account)).times(100),
  ],
  singlePaymentApr: [
    'percent',
    (account, { amount = ZERO }) => singlePaymentApr(account.principal, amount, days(account)).times(100),
  ],
  ruleOfThumb: ['years', ({ rate }) => ruleOf72(rate)],
  decimalRate: ['number', ({ rate }) => rate],
  exponent: ['number', ({ rate, years }) => rate.times(years)],
  grownPrincipal: ['money', (account) => account.principal.times(growth(account).growthFactor)],
  grownDeposits: ['money', (account) => growth(account).depositFactor.times(account.deposit ?? 0)],
  ...Object.fromEntries(
    (['periodicRate', 'periodFactor', 'periods', 'growthFactor', 'depositFactor'] as const).map(
      (name): [string, Source] => [name, ['number', (account) => growth(account)[name]]],
    ),
  ),
};

/** These read a final amount that the method itself does not. */
export const NEED_AN_AMOUNT = ['earnedApy', 'singlePaymentApr'];

function unitOfGiven(name: string): Unit {
  const measure = isGivenName(name) ? measureOfGiven(name as NumberName) : undefined;
  return measure === 'money' || measure === 'percent' || measure === 'years' ? measure : 'number';
}

/** A step's value, a given, or one of the quantities above. */
export function quantityNamed(name: string, { steps, values, scope, problem, calculated }: Plan): Quantity {
  const step = steps.find(({ id }) => id === name);
  const own = values[name] ?? scope.supplied[name as Name];
  if (own) return { value: own, unit: step?.rule.unit ?? unitOfGiven(name) };
  const [unit, work] = (Object.hasOwn(QUANTITIES, name) && QUANTITIES[name]) || [];
  if (unit && work) return { value: work(calculated.stages[0], problem.givens), unit };
  const known = new Set([...steps.map(({ id }) => id), ...Object.keys(QUANTITIES)]);
  throw new Error(`There is no figure called “${name}”. Use one of: ${[...known].join(', ')}.`);
}
