import { Decimal, ONE, ZERO } from '../calc/decimal';
import { futureValue, growth, presentValue, type Account } from '../calc/growth';
import { attempt, NoAnswer } from '../calc/limits';
import { loanRate } from '../calc/loan';
import { effectiveRate, nominalRate } from '../calc/rates';
import { solveRate, solveYears } from '../calc/solve';
import { Unreadable } from './typed-text';

// A spreadsheet's financial functions, in which money that is paid out is negative.

/** Far past any real term, and few enough that no power takes long. */
const MOST_PERIODS = 1e7;

/** An account in which a year is one period. */
function account(rate: Decimal, periods: Decimal, deposit: Decimal, principal: Decimal, type: Decimal): Account {
  if (periods.abs().gt(MOST_PERIODS) || rate.lte(-1) || rate.gt(MOST_PERIODS))
    throw new NoAnswer('Check its rate and its number of periods.');
  return { rate, n: 1, years: periods, deposit, principal, timing: type.isZero() ? 'end' : 'start' };
}

function periodsAYear(count: Decimal): number {
  if (count.lt(1) || count.gt(MOST_PERIODS))
    throw new NoAnswer('Its second figure is the number of periods in a year.');
  return count.floor().toNumber();
}

function rate(periods: Decimal, payment: Decimal, present: Decimal, future: Decimal, type: Decimal): Decimal {
  const terms = account(ZERO, periods, payment.abs(), present.abs(), type);
  const isLoan = future.isZero() && payment.times(present).lt(0);
  const isSaving = payment.times(present).gte(0) && future.times(payment.plus(present)).lt(0);
  if (isLoan) return loanRate(payment.abs(), terms);
  if (isSaving) return solveRate(future.abs(), terms);
  throw new NoAnswer('Money going one way must be negative, and money going the other way positive.');
}

type Figures = [Decimal, Decimal, Decimal, Decimal, Decimal];

const FUNCTIONS = {
  FV: [3, 5, (...figures) => futureValue(account(...figures)).neg()],
  PV: [
    3,
    5,
    (each, periods, payment, future, type) => presentValue(future.neg(), account(each, periods, payment, ZERO, type)),
  ],
  PMT: [
    3,
    5,
    (each, periods, present, future, type) => {
      const { growthFactor, depositFactor } = growth(account(each, periods, ZERO, ZERO, type));
      return present.times(growthFactor).plus(future).div(depositFactor).neg();
    },
  ],
  NPER: [
    3,
    5,
    (each, payment, present, future, type) => solveYears(future.neg(), account(each, ZERO, payment, present, type)),
  ],
  RATE: [3, 6, rate],
  RRI: [3, 3, (periods, present, future) => rate(periods, ZERO, present.neg(), future, ZERO)],
  EFFECT: [2, 2, (nominal, count) => effectiveRate(account(nominal, ONE, ZERO, ZERO, ZERO).rate, periodsAYear(count))],
  NOMINAL: [
    2,
    2,
    (effective, count) => nominalRate(account(effective, ONE, ZERO, ZERO, ZERO).rate, periodsAYear(count)),
  ],
} satisfies Record<string, [fewest: number, most: number, work: (...figures: Figures) => Decimal]>;

export type SpreadsheetFunction = keyof typeof FUNCTIONS;

export function isSpreadsheetFunction(name: string): name is SpreadsheetFunction {
  return Object.hasOwn(FUNCTIONS, name);
}

/** Inside a function, a comma separates its figures, unless semicolons do. This makes them all semicolons. */
export function separateArguments(text: string): string {
  const start = text.search(new RegExp(`\\b(${Object.keys(FUNCTIONS).join('|')}) ?\\([^=]*,`, 'i'));
  if (start < 0 || text.includes(';')) return text;
  let depth = 0;
  return text.replace(/[(),]/g, (mark, at: number) => {
    if (at > start && mark !== ',') depth += mark === '(' ? 1 : -1;
    return mark === ',' && depth > 0 ? ';' : mark;
  });
}

/** Throws Unreadable. */
export function evaluateFormula(name: SpreadsheetFunction, figures: Decimal[]): Decimal {
  const [fewest, most, work] = FUNCTIONS[name];
  if (figures.length < fewest || figures.length > most)
    throw new Unreadable(
      `${name} takes ${fewest === most ? most : `${fewest} to ${most}`} figures. Leave the commas out of thousands.`,
    );
  const padded = Array.from({ length: 5 }, (_, index) => new Decimal(figures[index] ?? 0)) as Figures;
  const value = attempt(() => work(...padded));
  if (value instanceof NoAnswer) throw new Unreadable(`That ${name} has no value. ${value.message}`);
  return value;
}
