import { roundTo, type Decimal } from '../../calc/decimal';
import { isHuge } from '../../text/format';
import { slipsFor, slipsOf } from '../diagnosis/slips';
import { CATALOGUE, mistakeNamed } from '../mistakes/catalogue';
import type { Spoiled } from '../mistakes/spoil';
import { praiseFor } from './accept';
import { exactAnswer, type NumberQuestion } from './question';

export interface LikelyError {
  /** Rounded as the answer would be. */
  value: Decimal;
  /** The slips that give it, one for each mistake. */
  slips: [Spoiled, ...Spoiled[]];
}

/** The distinct wrong answers that the catalogue predicts, less those too absurd for anyone to hand in. */
export function likelyErrors(question: NumberQuestion): LikelyError[] {
  const errors: LikelyError[] = [];
  for (const slip of slipsFor(question).filter(({ mistake }) => !mistake.isClerical)) {
    const value = roundTo(slip.value, question.places);
    if (isHuge(value) || praiseFor(question, { value })) continue;
    const same = errors.find((error) => error.value.eq(value));
    if (!same) errors.push({ value, slips: [slip] });
    else if (!same.slips.some(({ mistake }) => mistake === slip.mistake)) same.slips.push(slip);
  }
  return errors;
}

/** The trap that a kind of problem sets comes first, and then the slips that any can have. The order is a judgement. */
const COMMONEST = `amount-for-interest change-ignored grown-not-discounted grown-not-depreciated deposit-not-counted
  flat-rate-as-loan fee-ignored nominal-for-effective periodic-for-annual periods-for-years compounded-not-simple
  straight-line-loss payment-parts-swapped payments-subtracted paid-for-remaining deposits-as-lump-sum
  extra-left-out interest-for-saving payments-added-up years-as-periods rate-not-divided simple-interest
  apy-compounded-again wrong-timing percent-not-converted wrong-frequency rounded-rate`
  .split(/\s+/)
  .map(mistakeNamed);
const BY_COMMONNESS = [...COMMONEST, ...CATALOGUE.filter((each) => !each.isRare && !each.isClerical)];

/** A student notices an answer that is further out than this, and does not hand it in. */
const PLAUSIBLE_WITHIN_TIMES = 150;

/** The three wrong answers that a key lists. It stops when it has them, so most mistakes are never worked through. */
export function commonestErrors(question: NumberQuestion): LikelyError[] {
  const errors: LikelyError[] = [];
  const largest = exactAnswer(question).abs().times(PLAUSIBLE_WITHIN_TIMES);
  const isWorthListing = (value: Decimal): boolean =>
    !value.isZero() &&
    value.abs().lte(largest) &&
    !praiseFor(question, { value }) &&
    !errors.some((error) => error.value.eq(value));
  const ofMonths = question.solution.plan.problem.givens.months ? [mistakeNamed('months-as-years')] : [];
  for (const mistake of new Set([...ofMonths, ...BY_COMMONNESS])) {
    const found = slipsOf(question)(mistake)
      .map((slip): LikelyError => ({ value: roundTo(slip.value, question.places), slips: [slip] }))
      .find(({ value }) => isWorthListing(value));
    if (found) errors.push(found);
    if (errors.length === 3) break;
  }
  return errors;
}
