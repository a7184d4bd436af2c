import { ZERO, type Decimal } from '../../calc/decimal';
import { periodsPerYear, type Account } from '../../calc/growth';
import { nominalRate } from '../../calc/rates';
import type { Change } from '../../calc/stages';
import { CHANGES, frequencyOf, type Givens } from '../givens/givens';
import { yearsOf } from '../givens/term';

/** What a problem can ask for. */
export type Unknown =
  | 'amount'
  | 'interest'
  | 'principal'
  | 'rate'
  | 'years'
  | 'periods'
  | 'in-months'
  | 'in-days'
  | 'deposit'
  | 'realAmount'
  | 'last'
  | 'interest-part'
  | 'principal-part'
  | 'saved'
  | 'payment'
  | 'balance'
  | 'ear'
  | 'apr'
  | 'difference'
  | 'variables'
  | 'offers';

/** How a kind's balance moves, which is all that the shared steps need to know of it. */
export interface Behaviour {
  /** The `kind` of an address. */
  id: string;
  /** Interest earns interest. */
  compounds: boolean;
  /** The rate is a loss, though it is quoted as a positive number. */
  losesValue: boolean;
  /** Level payments take the balance to zero. */
  isRepaid: boolean;
}

/** What a run of steps is about: a whole problem, or one stage of it. */
export interface Setting {
  kind: Behaviour;
  unknown: Unknown;
  givens: Givens;
  isStage?: boolean;
}

export const isRepaid = ({ kind }: Pick<Setting, 'kind'>): boolean => kind.isRepaid;

export const isFalling = ({ kind }: Pick<Setting, 'kind'>): boolean => kind.losesValue;

export const isAtStart = ({ givens }: Setting): boolean => givens.timing === 'start';

export const isInterestFree = ({ givens }: Setting): boolean => (givens.apy ?? givens.rate)?.isZero() === true;

export function hasDeposits({ givens, unknown }: Pick<Setting, 'givens' | 'unknown'>): boolean {
  return unknown === 'deposit' || givens.deposit !== undefined;
}

/** A rate as quoted, in the calc module's terms. */
function annualRate(kind: Behaviour | undefined, percent: Decimal): Decimal {
  return percent.div(kind?.losesValue ? -100 : 100);
}

/** A scenario in the calc module's terms, as it starts. Whatever is being solved for is left at zero. */
export function accountOf(givens: Givens, kind?: Behaviour): Account {
  const isSimple = kind?.compounds === false;
  // Simple interest goes by the year, unless there are payments to go by.
  const n = isSimple ? (kind.isRepaid ? perYear(givens) : 1) : frequencyOf(givens);
  const simple = givens.part === 'simple' && n !== 'continuous' ? 'in a part period' : undefined;
  return {
    principal: givens.principal ?? ZERO,
    rate: givens.apy ? nominalRate(givens.apy.div(100), n) : annualRate(kind, givens.rate ?? ZERO),
    n,
    per: givens.per,
    years: yearsOf(givens),
    deposit: givens.deposit,
    timing: givens.timing,
    simple: isSimple ? 'throughout' : simple,
  };
}

/** Deposits or payments a year. */
export function perYear(givens: Givens): number {
  return periodsPerYear({ n: frequencyOf(givens), per: givens.per });
}

/** The changes along the way, in order of time, with rates as quoted. */
export function quotedChanges(givens: Givens): (Change & { apy?: Decimal })[] {
  const changes = CHANGES.flatMap((name) => {
    const [after, apy] = [givens[name], givens[`${name}-apy`]];
    const [rate = apy, deposit, add] = [givens[`${name}-rate`], givens[`${name}-deposit`], givens[`${name}-add`]];
    return after ? { after, rate, apy, n: givens[`${name}-n`], deposit, add } : [];
  });
  return changes.sort((a, b) => a.after.cmp(b.after));
}

/** The same, in the calc module's terms. */
export function changesOf({ kind, givens }: Pick<Setting, 'kind' | 'givens'>): Change[] {
  let [apy, n] = [givens.apy, frequencyOf(givens)];
  return quotedChanges(givens).map((change) => {
    if (change.rate) ({ apy } = change);
    n = change.n ?? n;
    // An APY stays what it is when the compounding changes, so the nominal rate behind it moves.
    if (apy && (change.rate ?? change.n)) return { ...change, rate: nominalRate(apy.div(100), n) };
    return { ...change, rate: change.rate && annualRate(kind, change.rate) };
  });
}

export const isSum = (unknown: Unknown): boolean =>
  !['rate', 'ear', 'apr', 'years', 'periods', 'in-months', 'in-days'].includes(unknown);
