import { roundTo, toCents, ZERO, type Decimal } from '../calc/decimal';
import type { Account } from '../calc/growth';
import { loanPayment, singlePaymentApr } from '../calc/loan';
import { apyFromInterest, effectiveRate, nominalRate } from '../calc/rates';
import { amortise } from '../calc/repayment';
import { ledgerBalance } from '../calc/schedule';
import { ruleOf72 } from '../calc/solve';
import { withChanges } from '../address/query';
import { evaluate } from '../notation/evaluate';
import { namesIn } from '../notation/expression';
import { formatNumber } from '../notation/format';
import { fieldsOf, requireGivens, type Givens, type Texts } from '../notation/givens';
import { methodNamed } from '../working/all-methods';
import { RESULT_PLACES } from '../working/digits';
import { accountOf, parseLine, type Method, type Unit } from '../working/plan';
import { explain, withUnit, type Working } from '../working/working';

type Overrides = Record<string, unknown>;

/** What an author writes to ask for a figure. Any other key is a given. */
export interface FigureRequest {
  /** A step's id, one of QUANTITIES, or arithmetic over them. */
  of: string;
  method?: string;
  /** The unit, where `of` is arithmetic. Money by default. */
  as?: Unit;
  places?: number | string;
  /** Takes away, or divides by, the same figure with these givens changed. */
  minus?: Overrides;
  over?: Overrides;
  [given: string]: unknown;
}

const days = ({ years }: Account): Decimal => years.times(365);

/** Figures that are not a step of any working. */
const QUANTITIES: Record<string, [Unit, (account: Account, givens: Givens) => Decimal]> = {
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
};

export function toTexts(overrides: Overrides): Texts {
  return Object.fromEntries(Object.entries(overrides).map(([name, value]) => [name, String(value)]));
}

/** Reads an author's givens, and objects to any that is unknown or that the method needs and lacks. */
export function checkGivens(method: Method, texts: Texts): Givens {
  const unknown = Object.keys(texts).find((name) => fieldsOf({ [name]: '' }).length === 0);
  if (unknown)
    throw new Error(`“${unknown}” is not a given. The ${method.id} method takes ${method.fields.join(', ')}.`);
  const missing = method.fields.filter((field) => !fieldsOf(texts).includes(field));
  if (missing.length > 0)
    throw new Error(
      `The ${method.id} method also needs ${missing.join(' and ').replace('term', 'years, months or days')}.`,
    );
  return requireGivens(texts);
}

/** Works a problem. Of the `inherited` givens, only those that the method uses are passed on. */
export function workFor(methodId: string | undefined, overrides: Overrides, inherited: Texts): Working {
  const method = methodNamed(methodId ?? 'future-value');
  const used = Object.entries(inherited).filter(([name]) =>
    fieldsOf({ [name]: '' }).some((field) => method.fields.includes(field)),
  );
  return explain(
    method.plan(checkGivens(method, withChanges(Object.fromEntries(used), toTexts(overrides))), ['ear', 'simple']),
  );
}

function quantity(of: string, { plan }: Working): Decimal {
  const values = { ...plan.values };
  for (const name of namesIn(parseLine(of))) {
    const value = QUANTITIES[name]?.[1](accountOf(plan.givens), plan.givens) ?? values[name];
    if (!value)
      throw new Error(
        `There is no figure called “${name}”. Use one of: ${[...plan.steps.map(({ id }) => id), ...Object.keys(QUANTITIES)].join(', ')}.`,
      );
    // Sums are rounded first, so that a difference in the prose matches the two figures beside it.
    values[name] = unitOf(name, plan) === 'money' ? toCents(value) : value;
  }
  return evaluate(parseLine(of), values);
}

function unitOf(name: string, plan: Working['plan']): Unit | undefined {
  return QUANTITIES[name]?.[0] ?? plan.steps.find(({ id }) => id === name)?.unit;
}

/** A computed figure, written out with its unit. */
export function figure(
  { of, method, as, places, minus, over, ...givens }: FigureRequest,
  inherited: Texts = {},
): string {
  const working = workFor(method, givens, inherited);
  const other = (changes: Overrides): Decimal =>
    quantity(of, workFor(method, withChanges(toTexts(givens), toTexts(changes)), inherited));
  const step = working.steps.find(({ id }) => id === of);
  if (step && [as, places, minus, over].every((option) => option === undefined)) return step.shown;

  let value = quantity(of, working);
  if (minus) value = value.minus(other(minus));
  if (over) value = value.div(other(over));
  const unit = as ?? (over ? 'number' : unitOf(of, working.plan)) ?? 'money';
  const shownPlaces = places === undefined ? RESULT_PLACES[unit] : Number(places);
  return withUnit(formatNumber(roundTo(value, shownPlaces ?? 6), shownPlaces), unit);
}
