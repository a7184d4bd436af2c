import { Decimal, ONE, roundTo, ZERO } from '../../calc/decimal';
import { periodicRateOf, periodsIn, periodsPerYear } from '../../calc/growth';
import { finalBalance } from '../../calc/stages';
import { isRepaid } from '../../problem/steps/setting';
import { formatNumber } from '../../text/format';
import { mistakeNamed } from '../mistakes/catalogue';
import { causeFrom, GENERAL, type Cause, type Subject } from './cause';
import { quote } from './estimate';
import { isStatement } from './flow';
import type { Entry } from './follow-working';
import { likeliestFirst, slipsUsing } from './slips';
import { comesTo } from './terms';

// A financial calculator's keys are a list of givens, and each can be checked by itself.

/** Letters such as PV are keys only beside I/Y or P/Y, or where both N and PMT are given as bare figures. */
export function isKeyed(entries: Entry[]): boolean {
  const names = entries.filter(isStatement).map(({ claim }) => claim.name);
  return names.includes('I/Y') || names.includes('P/Y') || (names.includes('N') && names.includes('PMT'));
}

/** What each key should hold, without its sign, and the step or given behind it. */
function keysFor({ solution: { plan } }: Subject): Record<string, { id: string; words: string; values: Decimal[] }> {
  const { problem, calculated } = plan;
  const [stage] = calculated.stages;
  const [annual, periodic] = [stage.rate, periodicRateOf(stage)].map((rate) => rate.abs().times(100)) as [
    Decimal,
    Decimal,
  ];
  const rate = { id: 'periodicRate', words: 'rate', values: [periodic, annual, periodic.times(periodsPerYear(stage))] };
  const periods = { id: 'periods', words: 'number of periods', values: [periodsIn(stage)] };
  const end = isRepaid(problem) ? [ZERO] : [finalBalance(calculated.stages)];
  return {
    N: periods,
    NPER: periods,
    I: rate,
    'I/Y': rate,
    PV: { id: 'principal', words: 'sum at the start', values: [stage.principal] },
    PMT: {
      id: isRepaid(problem) ? 'payment' : 'deposit',
      words: 'regular sum',
      values: [stage.deposit?.abs() ?? ZERO],
    },
    FV: { id: 'amount', words: 'sum at the end', values: end },
    'P/Y': {
      id: 'periodicRate',
      words: 'number of periods in a year',
      values: [new Decimal(periodsPerYear(stage)), ONE],
    },
  };
}

const holds = ({ result }: Entry, value: Decimal | undefined): boolean =>
  value !== undefined && (comesTo(result, value) || comesTo(result, value.neg()));

/** True for a key that holds what it should, and a cause for one that does not. Undefined if that cannot be told. */
export function checkKey(entry: Entry, entries: Entry[], subject: Subject): true | Cause | undefined {
  const { problem, calculated } = subject.solution.plan;
  const name = entry.claim.name ?? '';
  const key = keysFor(subject)[name];
  // A problem with stages, a fee or a part-way balance takes several runs of the keys.
  const isOneRun =
    calculated.stages.length === 1 && !calculated.second && !['balance', 'apr', 'ear'].includes(problem.unknown);
  if (!key || !isOneRun || !calculated.stages[0].n || !problem.kind.compounds) return undefined;
  const [right, annual] = key.values;
  const per = periodsPerYear(calculated.stages[0]);
  const perYearKey = entries.find(({ claim }) => claim.name === 'P/Y')?.result.value.toNumber();
  const should = formatNumber(roundTo(right ?? ZERO, 6));
  // Calculators come set to 1 or 12 periods a year, so any other P/Y must be keyed.
  if ((name === 'I' || name === 'I/Y') && !holds(entry, right) && holds(entry, annual) && per !== (perYearKey ?? 12)) {
    const says = `${name} is the rate for one period, ${should}, unless P/Y is set to ${per}.`;
    return { mistake: mistakeNamed('rate-not-divided'), steps: [key.id], says };
  }
  if (key.values.some((value) => holds(entry, value))) return true;
  const isSought = [key.id, { periods: 'years', periodicRate: 'rate' }[key.id]].includes(problem.unknown);
  if (isSought) return entry.result.value.isZero() || undefined;
  if (name === 'I' && entry.fits) return true;
  const [slip] = likeliestFirst(slipsUsing(key.id, entry.result.value, subject));
  const says = `${name} is the ${key.words}, so it should be ${should}, not ${quote(entry.result.value.abs())}.`;
  return slip ? { ...causeFrom(slip), says } : { mistake: GENERAL.miscopied, steps: [key.id], says };
}
