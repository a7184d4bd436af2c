import { Decimal, ZERO } from '../calc/decimal';
import { isForever, isTermUnit, TERM_UNITS, type Givens } from '../problem/givens/givens';
import { GIVENS } from '../problem/givens/table';
import { hasTerm } from '../problem/givens/term';
import { KINDS } from '../problem/kinds/all-kinds';
import { unknownsOf, type Kind, type Problem } from '../problem/kinds/kind';
import { readLink } from '../problem/link/read-link';
import { fieldsFor } from '../problem/link/typed';
import { hasDeposits, isFalling, isRepaid, type Unknown } from '../problem/steps/setting';

// A problem's steps depend on a few things about its givens, and not on their size. These are all the cases.

function alternativesFor({ givens, unknown }: Problem): Givens[][] {
  const noTerm = { years: undefined, months: undefined, days: undefined };
  const offers = (['n2', 'n3'] as const).filter((name) => givens[name]);
  const ifAny = (present: unknown, ...alternatives: Givens[]): Givens[][] => (present ? [alternatives] : []);
  return [
    ...ifAny(givens.n && unknown !== 'variables', { n: 12 }, { n: 'continuous' }, { n: givens.per ? 2 : 365 }),
    ...ifAny(unknown === 'variables', { n: 12 }, { n: 365 }),
    ...offers.map((name) => [{ [name]: 12 }, { [name]: 'continuous' }]),
    // Just over five years in each unit, and not a whole number of periods.
    ...ifAny( hasTerm(givens) && !isForever(givens),
      ...TERM_UNITS.map((unit) => ({ ...noTerm, [unit]: new Decimal({ years: 5.1, months: 61.5, days: 1900 }[unit]) })),
    ),
    ...ifAny(givens.timing, { timing: 'end' }, { timing: 'start' }),
    ...ifAny(givens.rate, {}, { rate: ZERO }),
    ...ifAny(givens.principal && hasDeposits({ givens, unknown }), {}, { principal: ZERO }),
  ];
}

/** The problem in every shape that changing its givens' values can give it. */
export function shapesOf(problem: Problem): Problem[] {
  const givens = alternativesFor(problem).reduce(
    (shapes, alternatives) => shapes.flatMap((shape) => alternatives.map((change) => ({ ...shape, ...change }))),
    [problem.givens],
  );
  return [problem, ...givens.map((each) => ({ ...problem, givens: each }))];
}

/** The shapes' own figures are only placeholders: a loan needs whole payments, and a falling value a lower goal. */
export function workable(problem: Problem): Problem {
  const givens = { ...problem.givens };
  const whole = { years: 5, months: 60, days: 1825 };
  if (isRepaid(problem) && !isForever(givens)) for (const unit of TERM_UNITS) givens[unit] &&= new Decimal(whole[unit]);
  if (isFalling(problem)) givens.amount &&= new Decimal(400);
  return { ...problem, givens };
}

const SUMS = { principal: '1000', amount: '2000', rate: '5', years: '5', paid: '1', nth: '3', fee: '10' };
const NEW_RATE = { after1: '14 months', 'after1-rate': '4' };
const NEW_APY = { after1: '6 months', 'after1-apy': '3' };
const LUMP_SUMS = { after1: '1', 'after1-add': '10', after2: '14 months', 'after2-add': '-5' };

const LOAN_RATE = { after1: '2', 'after1-rate': '4' };
const LOAN_LUMP_SUM = { after1: '6 months', 'after1-add': '-100' };

type Options = Record<string, string | undefined>;

/** Each of these is tried by itself, and not with every other. */
function rarerOptions(kind: Kind): Options[] {
  const fromInterest = { amount: undefined, interest: '300' };
  if (!kind.isRepaid)
    return [fromInterest, { ...fromInterest, ...NEW_RATE }, { loss: '50' }, { loss: '50', ...fromInterest }, { loss: '500' }, { inflation: '2' }, NEW_APY, { apy: '5', deposit: '10', ...NEW_APY }, { inflation: '2', deposit: '10', ...NEW_RATE }];
  const changes = [{ extra: '10' }, { rate: '0' }, NEW_APY, LOAN_RATE, LOAN_LUMP_SUM, { extra: '5', down: '100', ...LOAN_LUMP_SUM, after2: '2', 'after2-rate': '9' }];
  return [{}, { payment: '30' }, { payment: '30', years: undefined }, { payment: '30', rate: undefined }].flatMap((plan) =>
    [{ down: '10%' }, { down: '100' }, { years: 'forever' }, { extra: '10', timing: 'start' }, ...changes].map((option) => ({ ...plan, ...option })),
  );
}

function optionsFor(kind: Kind, unknown: Unknown): Options[] {
  const quotes = [{}, ...(kind.takes.includes('apy') ? [{ apy: '5' }] : [])];
  const paying = { payment: '100', timing: 'end' };
  const repaying = [paying, { ...paying, years: undefined }, { timing: 'end' }];
  const growing = [{}, { part: 'simple' }, { deposit: '10' }];
  const changes = kind.takes.includes('changes') && unknown !== 'ear' ? [{}, NEW_RATE, LUMP_SUMS] : [{}];
  const usual = quotes.flatMap((quote) =>
    (isRepaid({ kind }) ? repaying : growing).flatMap((plan) =>
      changes.map((change) => ({ ...quote, ...plan, ...change })),
    ),
  );
  const listed = [...usual, ...rarerOptions(kind)];
  // A new given is tried with its sample, alone and beside a regular sum, until someone lists better cases for it.
  const unlisted = Object.entries(GIVENS)
    .filter(([name]) => !isTermUnit(name) && ![SUMS, ...listed].some((options) => name in options))
    .flatMap(([name, { sample }]) => [{ [name]: sample }, { [name]: sample, deposit: '10' }]);
  return [...listed, ...unlisted];
}

/** A problem of every kind and unknown, with every option that an address can add. */
export function everyProblem(): Problem[] {
  const problems = new Map<string, Problem>();
  for (const kind of Object.values(KINDS)) { for (const unknown of unknownsOf(kind)) {
      for (const options of optionsFor(kind, unknown)) {
        const texts: Record<string, string | undefined> = { ...SUMS, ...options };
        const fields = fieldsFor(kind, unknown, texts).map((field) => (field === 'term' ? 'years' : field));
        if (fields.some((field) => texts[field] === undefined && !['n', 'per', 'timing'].includes(field))) continue;
        const link = { kind: kind.id, solve: unknown, ...Object.fromEntries(fields.map((field) => [field, texts[field]])) };
        const { problem } = readLink({ ...link, ...(unknown === 'difference' && { kind2: kind.id }) });
        if (problem) problems.set(JSON.stringify(link), problem);
      }
    }
  }
  return [...problems.values()];
}
