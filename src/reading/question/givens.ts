import { Decimal, ONE, roundTo, ZERO } from '../../calc/decimal';
import { CHANGES, FOREVER } from '../../problem/givens/givens';
import { terminates, termOf } from '../../problem/givens/term';
import type { Kind } from '../../problem/kinds/kind';
import { UNITS_PER_YEAR } from '../../text/book-forms';
import type { TermUnit } from '../../text/read-number';
import type { Figure, Role } from './roles';
import type { Topics } from './topics';

// From figures with roles to a problem's givens. Whatever does not fit together gives nothing.

export type Cast = (Figure & { role: Role })[];
type Givens = Record<string, string | undefined>;

class Misfit extends Error {}

function need(holds: unknown): asserts holds {
  if (!holds) throw new Misfit();
}

const written = (value: Decimal): string => (terminates(value) ? value : roundTo(value, 12)).toFixed();
const frequency = (value: Decimal): string => (value.isFinite() ? written(value) : 'continuous');
const having = (cast: Cast, ...roles: Role[]): Cast => cast.filter(({ role }) => roles.includes(role));

function sizeOf({ word, value, unit }: Figure): Decimal {
  return word === 'TIME' ? value.div(UNITS_PER_YEAR[unit as TermUnit]) : value;
}

/** The one figure with a role. A question may repeat it. */
function only(cast: Cast, ...roles: Role[]): Figure | undefined {
  const [first, ...others] = having(cast, ...roles);
  need(others.every((other) => first && sizeOf(other).eq(sizeOf(first))));
  return first;
}

function asTerm(years: Decimal): Givens {
  return Object.fromEntries(Object.entries(termOf(years)).map(([unit, count]) => [unit, written(count as Decimal)]));
}

function asTime(years: Decimal): string {
  const { months, days } = asTerm(years);
  return months ? `${months} months` : days ? `${days} days` : written(years);
}

function sums(cast: Cast, kind: Kind): Givens {
  const text = (...roles: Role[]): string | undefined => {
    const figure = only(cast, ...roles);
    return figure && written(figure.value) + (figure.word === 'PERCENT' ? '%' : '');
  };
  const [growth, start] = [only(cast, 'multiple'), only(cast, 'principal', 'borrowed')?.value];
  const multiple = growth?.word === 'PERCENT' ? growth.value.div(100).plus(1) : growth?.value;
  // After a deposit, the site's principal is the price and not the loan.
  need(!(text('down') && text('borrowed')));
  need(!(multiple && text('amount')));
  return {
    principal: text('principal', 'borrowed') ?? (multiple && '1'),
    amount: multiple ? written(multiple.times(start ?? 1)) : text('amount'),
    [kind.isRepaid ? 'payment' : 'deposit']: text('regular'),
    ...Object.fromEntries((['interest', 'down', 'extra', 'fee', 'loss'] as const).map((role) => [role, text(role)])),
  };
}

/** The stages that "the first two years" and "the next year" mark out, as the times at which they end. */
function stageEnds(cast: Cast): Decimal[] {
  let end = ZERO;
  return having(cast, 'span').map((span) => {
    // "The third year" follows two others. "The next year" has no number.
    need(span.word !== 'STAGE' || span.value.isZero() || span.value.eq(end.plus(1)));
    end = end.plus(span.word === 'STAGE' ? ONE : sizeOf(span));
    return end;
  });
}

const CHANGING: Role[] = ['rate', 'apy', 'n', 'newDeposit', 'lump', 'withdrawal'];

/** Changes that each have their time: "After 2 years the rate becomes 5%". */
function timedChanges(cast: Cast, perYear: Decimal): Givens {
  const times = having(cast, 'changeAt');
  const entries = times.flatMap((time, index) => {
    const name = CHANGES[index];
    const own = cast.filter(({ sentence }) => sentence === time.sentence);
    const [rate, apy, n, deposit, paidIn, takenOut] = CHANGING.map((role) => only(own, role)?.value);
    need(name && !(paidIn && takenOut) && !(rate && apy));
    const add = paidIn ?? takenOut?.neg();
    return [
      [name, asTime(sizeOf(time))],
      [`${name}-rate`, rate && written(rate.times(perYear))],
      [`${name}-apy`, apy && written(apy)],
      [`${name}-n`, n && frequency(n)],
      [`${name}-deposit`, deposit && written(deposit)],
      [`${name}-add`, add && written(add)],
    ];
  });
  return Object.fromEntries(entries);
}

/** Rates that follow one another, each for its stage. The last may run to the end. */
function stagedRates(rates: Cast, frequencies: Cast, ends: Decimal[], perYear: Decimal): Givens {
  need(ends.length === rates.length || ends.length === rates.length - 1);
  const hasOwnFrequencies = frequencies.length === rates.length;
  if (!hasOwnFrequencies) only(frequencies, 'n');
  const entries = rates.slice(1).flatMap((rate, index) => {
    const [name, time, n] = [CHANGES[index], ends[index], frequencies[index + 1]?.value];
    need(name && time);
    const isNewFrequency = hasOwnFrequencies && n && !n.eq(frequencies[index]?.value ?? 0);
    return [
      [name, asTime(time)],
      [`${name}-${rate.role}`, written(rate.value.times(perYear))],
      [`${name}-n`, isNewFrequency ? frequency(n) : undefined],
    ];
  });
  return Object.fromEntries(entries);
}

function termIn(cast: Cast, says: Topics, fromStages: Decimal | undefined, per: Decimal | undefined): Givens {
  const [stated, count] = [only(cast, 'term'), only(cast, 'count')?.value];
  const dates = [...new Set(having(cast, 'date').map(({ value }) => value.toNumber()))];
  const [from = 0, to = 0] = dates;
  need(dates.length < 3 && (dates.length !== 1 || stated) && (!count || per));
  const lengths = [
    stated && sizeOf(stated),
    count && per && count.div(per),
    dates.length === 2 && new Decimal(Math.abs(to - from) + Number(says.inWholeYears)),
    fromStages,
  ].filter((length) => length instanceof Decimal);
  const [years] = lengths;
  if (!years) return {};
  need(lengths.every((length) => length.eq(years)));
  if (!years.isFinite()) return { years: FOREVER };
  // The site's own year has 365 days.
  const yearLength = only(cast, 'yearLength')?.value;
  if (stated?.unit === 'days' && yearLength && !yearLength.eq(365))
    return { years: `${written(stated.value)}/${written(yearLength)}` };
  return stated?.unit ? { [stated.unit]: written(stated.value) } : asTerm(years);
}

function paidIn(cast: Cast, per: Decimal | undefined): string | undefined {
  const paid = only(cast, 'paid');
  need(paid?.word !== 'TIME' || per);
  return paid && written(paid.word === 'TIME' ? sizeOf(paid).times(per ?? 1) : paid.value);
}

export interface Stated {
  givens: Givens;
  /** The periods a year that the rate is quoted for, where that is not the year. */
  ratePeriod?: string;
}

function stated(whole: Cast, kind: Kind, says: Topics): Stated {
  const changing = having(whole, 'changeAt').map(({ sentence }) => sentence);
  const isChanged = ({ role, sentence }: Cast[number]): boolean =>
    changing.includes(sentence) && CHANGING.includes(role);
  const cast = whole.filter((figure) => !isChanged(figure));
  need(having(cast, 'newDeposit', 'lump', 'withdrawal').length === 0);

  const [rates, frequencies] = [having(cast, 'rate', 'apy'), having(cast, 'n')];
  const isYearByYear = says.successive && having(cast, 'span').length === 0;
  const ends = isYearByYear ? rates.map((_, index) => ONE.plus(index)) : stageEnds(cast);
  const isStaged = rates.length > 1 && ends.length > 0;
  need(isStaged ? changing.length === 0 : ends.length <= 1);
  const opening = isStaged ? [...rates.slice(0, 1), ...frequencies.slice(0, 1)] : cast;
  const [rate, apy, n] = (['rate', 'apy', 'n'] as const).map((role) => only(opening, role));
  const perYear = only(cast, 'ratePeriod')?.value ?? ONE;
  need(perYear.eq(1) || rate);
  const loss = only(cast, 'loss');
  const per = only(cast, 'per')?.value;
  need(!loss || per?.eq(1));

  // After a timed change, "a further 3 years" runs on from it.
  const lastChange = having(cast, 'changeAt').map(sizeOf).pop() ?? ZERO;
  const fromStages = ends.length >= rates.length ? ends[ends.length - 1]?.plus(lastChange) : undefined;
  const [inflation, nth] = (['inflation', 'nth'] as const).map((role) => only(cast, role)?.value);
  const start = only(cast, 'start');
  const yearLength = only(cast, 'yearLength')?.value;
  const givens = {
    ...sums(cast, kind),
    rate: rate && written(rate.value.times(perYear)),
    apy: apy && written(apy.value),
    n: n && frequency(yearLength && n.value.eq(365) ? yearLength : n.value),
    per: loss ? undefined : per && frequency(per),
    ...termIn(cast, says, fromStages, per ?? n?.value),
    paid: paidIn(cast, per ?? n?.value),
    nth: nth && written(nth),
    inflation: inflation && written(inflation),
    start: start && `${written(start.value)}-${start.unit}`,
    part: says.simplePart ? 'simple' : undefined,
    ...(isStaged ? stagedRates(rates, frequencies, ends, perYear) : timedChanges(whole, perYear)),
  };
  return { givens, ratePeriod: perYear.eq(1) ? undefined : frequency(perYear) };
}

/** Undefined where the figures cannot all have those roles. */
export function givensFor(cast: Cast, kind: Kind, says: Topics): Stated | undefined {
  try {
    const { givens, ratePeriod } = stated(cast, kind, says);
    return { givens: Object.fromEntries(Object.entries(givens).filter(([, text]) => text)), ratePeriod };
  } catch (error) {
    if (error instanceof Misfit) return undefined;
    throw error;
  }
}
