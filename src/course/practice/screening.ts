import { roundDownTo, roundTo, roundUpTo, type Decimal } from '../../calc/decimal';
import { mistakeNamed } from '../../marking/mistakes/catalogue';
import type { Mistake, Slip } from '../../marking/mistakes/mistake';
import { spoil } from '../../marking/mistakes/spoil';
import { exactAnswer, type Question } from '../../marking/verdict/question';
import { solve } from '../../problem/kinds/kind';
import { asStated } from '../../problem/solution/plan';
import { tryCalculating } from '../../problem/steps/try-calculating';

// Released seeds are rebuilt through this file, so it keeps its own copy of what it goes by. A new mistake, a slip
// added to the end of an old one, or a new rule of marking then changes no worksheet.

/** How many of each mistake's slips were released. The first two reject nearly every draw that is rejected. */
const RELEASED_SLIPS = {
  'wrong-frequency': 7,
  'one-period-off': 2,
  'amount-for-interest': 4,
  'apy-compounded-again': 2,
  'balance-never-falls': 2,
  'brackets-misplaced': 3,
  'decimal-point-shifted': 2,
  'deposits-as-lump-sum': 1,
  'deposits-without-interest': 1,
  'exponent-not-bracketed': 2,
  'grown-not-discounted': 2,
  'interest-for-amount': 4,
  'interest-left-out': 3,
  'interest-only': 1,
  'months-as-years': 3,
  'multiplied-not-raised': 2,
  'nominal-for-effective': 1,
  'one-not-subtracted': 3,
  'percent-not-converted': 1,
  'periodic-for-annual': 2,
  'periods-for-frequency': 1,
  'rate-not-divided': 1,
  'ratio-inverted': 1,
  'simple-interest': 5,
  'variables-swapped': 2,
  'wrong-timing': 2,
  'years-as-periods': 1,
};

/** The mistakes that a draw is screened for, each with only its released slips. */
export const SCREENS: Mistake[] = Object.entries(RELEASED_SLIPS).map(([id, count]) => {
  const mistake = mistakeNamed(id);
  return { ...mistake, slips: mistake.slips.slice(0, count) };
});

/** Where an answer rounded to the safe side counts as the right one, by kind and unknown. */
const SAFE_SIDES: Record<string, typeof roundUpTo> = {
  'compound principal': roundUpTo,
  'compound years': roundUpTo,
  'compound deposit': roundUpTo,
  'loan payment': roundUpTo,
  'loan years': roundUpTo,
  'loan principal': roundDownTo,
  'flat-rate payment': roundUpTo,
};

/** A fair problem has one right option, or an answer that no wrong method reaches. */
export function isFair(question: Question): boolean {
  if (question.kind === 'choice') return question.options.filter((option) => option.isRight).length === 1;
  const { plan } = question.solution;
  const toSafeSide = SAFE_SIDES[`${plan.problem.kind.id} ${plan.problem.unknown}`] ?? roundTo;
  const rightOnes = [roundTo, toSafeSide].map((round) => round(exactAnswer(question), question.places));
  const isRight = (value: Decimal): boolean => rightOnes.some((right) => right.eq(roundTo(value, question.places)));
  // A misread problem is worked step by step only if its answer alone does not rule it out.
  const mayReach = ({ misread, when }: Slip): boolean => {
    if (!misread || question.asked !== plan.problem.unknown) return true;
    if (when?.(asStated(plan)) === false) return false;
    const other = tryCalculating(() => misread(plan.problem));
    const answer = other?.unknown === question.asked ? tryCalculating(() => solve(other).answer) : undefined;
    return !answer || isRight(answer);
  };
  const reaches = (mistake: Mistake): boolean =>
    spoil(plan, question, [{ ...mistake, slips: mistake.slips.filter(mayReach) }]).some(({ value }) => isRight(value));
  return !SCREENS.some(reaches);
}
