import { Decimal, ONE, roundDownTo, roundTo, roundUpTo, settle, ZERO } from '../calc/decimal';
import { futureValue, growth, presentValue, type Account } from '../calc/growth';
import { attempt, LIMITS, NoAnswer } from '../calc/limits';
import { searchRate } from '../calc/rate-search';
import { effectiveRate, nominalRate } from '../calc/rates';
import { solveRate, solveYears } from '../calc/solve';
import { readNumeral } from './numeral';
import { tryReading, Unreadable } from './typed-text';

// A spreadsheet's functions. In the financial ones, money that is paid out is negative.

/** More periods than any real term has, and few enough that no power takes long. */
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
  const isSaving = payment.times(present).gte(0) && future.times(payment.plus(present)).lt(0);
  if (payment.times(present).lt(0) && periods.gt(0)) {
    // A loan, with or without a last lump sum: the higher the rate, the less the repayments are worth.
    const worth = (each: Decimal): Decimal => presentValue(future.neg(), account(each, periods, payment, ZERO, type));
    return searchRate((each) => worth(each).times(present.isNeg() ? 1 : -1), present.abs().neg());
  }
  if (isSaving) return solveRate(future.abs(), terms);
  throw new NoAnswer('Money going one way must be negative, and money going the other way positive.');
}

type Figures = [Decimal, Decimal, Decimal, Decimal, Decimal, Decimal];

function levelPayment(each: Decimal, periods: Decimal, present: Decimal, future: Decimal, type: Decimal): Decimal {
  const { growthFactor, depositFactor } = growth(account(each, periods, ZERO, ZERO, type));
  return present.times(growthFactor).plus(future).div(depositFactor).neg();
}

type Parts = Record<'interest' | 'principal', Decimal>;

/** How the payments from number `first` to number `last` split between interest and principal. */
function partsPaid(first: Decimal, last: Decimal, ...loan: Parameters<typeof levelPayment>): Parts {
  const [each, periods, present, , type] = loan;
  if (first.lt(1) || last.lt(first) || last.gt(periods)) throw new NoAnswer('It has no payment of that number.');
  const payment = levelPayment(...loan);
  const owedAfter = (count: Decimal): Decimal =>
    futureValue(account(each, count, payment, present, type)).div(type.isZero() || count.isZero() ? 1 : each.plus(1));
  const principal = owedAfter(last).minus(owedAfter(first.minus(1)));
  return { principal, interest: payment.times(last.minus(first).plus(1)).minus(principal) };
}

const ofOnePayment =
  (part: keyof Parts) =>
  (...[each, nth, periods, present, future, type]: Figures) =>
    partsPaid(nth, nth, each, periods, present, future, type)[part];

const ofSeveral =
  (part: keyof Parts) =>
  (...[each, periods, present, first, last, type]: Figures) =>
    partsPaid(first, last, each, periods, present, ZERO, type)[part];

const rounding = (round: typeof roundTo) => (value: Decimal, places: Decimal) =>
  round(value, places.trunc().clamp(-LIMITS.givenPlaces, LIMITS.givenPlaces).toNumber());

const FUNCTIONS = {
  FV: [
    3,
    5,
    (each, periods, payment, present, type) => futureValue(account(each, periods, payment, present, type)).neg(),
  ],
  PV: [
    3,
    5,
    (each, periods, payment, future, type) => presentValue(future.neg(), account(each, periods, payment, ZERO, type)),
  ],
  PMT: [3, 5, levelPayment],
  IPMT: [4, 6, ofOnePayment('interest')],
  PPMT: [4, 6, ofOnePayment('principal')],
  CUMIPMT: [6, 6, ofSeveral('interest')],
  CUMPRINC: [6, 6, ofSeveral('principal')],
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
  ROUND: [2, 2, rounding(roundTo)],
  ROUNDUP: [2, 2, rounding(roundUpTo)],
  ROUNDDOWN: [2, 2, rounding(roundDownTo)],
  MAX: [2, 2, (one, other) => Decimal.max(one, other)],
  MIN: [2, 2, (one, other) => Decimal.min(one, other)],
  MOD: [2, 2, (value, by) => value.minus(by.times(settle(value.div(by)).floor()))],
} satisfies Record<string, [fewest: number, most: number, work: (...figures: Figures) => Decimal]>;

export type SpreadsheetFunction = keyof typeof FUNCTIONS;

export function isSpreadsheetFunction(name: string): name is SpreadsheetFunction {
  return Object.hasOwn(FUNCTIONS, name);
}

/** `log(10,000)` and `log(1,05)` each hold one number, where `LOG(8,2)` and `log(2,1.05)` hold two. */
function isOneNumber(name: string, digits: string): boolean {
  if (name.toUpperCase() !== 'LOG' || tryReading(() => readNumeral(digits)) instanceof Unreadable) return false;
  return name !== 'LOG' || /^[01],|,\d{3}\b/.test(digits);
}

/** Inside a function, a comma separates its figures, unless semicolons do. This makes them all semicolons. */
export function separateArguments(text: string): string {
  if (text.includes(';')) return text;
  const open: string[] = [];
  return text.replace(/([a-z]*) ?\(|\)|[\d.,]*,[\d.,]*/gi, (piece, name: string | undefined) => {
    if (name !== undefined) open.push(name);
    else if (piece === ')') open.pop();
    const within = open
      .filter((each) => isSpreadsheetFunction(each.toUpperCase()) || /^(POWER|LOG)$/i.test(each))
      .at(-1);
    return within && !isOneNumber(within, piece) ? piece.replaceAll(',', ';') : piece;
  });
}

/** Throws Unreadable. */
export function evaluateFormula(name: SpreadsheetFunction, figures: Decimal[]): Decimal {
  const [fewest, most, work] = FUNCTIONS[name];
  if (figures.length < fewest || figures.length > most)
    throw new Unreadable(
      `${name} takes ${fewest === most ? most : `${fewest} to ${most}`} figures. Leave the commas out of thousands.`,
    );
  const padded = Array.from({ length: 6 }, (_, index) => new Decimal(figures[index] ?? 0)) as Figures;
  const value = attempt(() => work(...padded));
  if (value instanceof NoAnswer) throw new Unreadable(`That ${name} has no value. ${value.message}`);
  return value;
}
