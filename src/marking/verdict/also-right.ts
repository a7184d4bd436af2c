import { roundTo, type Decimal } from '../../calc/decimal';
import { conventionsOf } from '../../problem/solution/conventions';
import { exactAnswer, safeAnswer, type NumberQuestion } from './question';

export interface OtherAnswer {
  value: Decimal;
  /** Completes "That is…". */
  says: string;
  /** Only this very figure is right, and not others that round to it. */
  isExact?: boolean;
}

/** The figures besides the site's own that a page marks right, for a key or an export to take too. */
export function alsoRight(question: NumberQuestion): OtherAnswer[] {
  const { asked, places, solution } = question;
  const answer = roundTo(exactAnswer(question), places);
  const safe = safeAnswer(question);
  const conventions = asked === solution.plan.results[0] ? conventionsOf(solution.plan) : [];
  const others: OtherAnswer[] = [
    ...conventions.map(({ value, says }) => ({ value: roundTo(value, places), says })),
    ...(safe ? [{ value: safe, says: `rounded ${safe.gt(answer) ? 'up' : 'down'}, to be safe`, isExact: true }] : []),
  ];
  return others.filter(
    ({ value }, index) => !value.eq(answer) && others.findIndex((other) => other.value.eq(value)) === index,
  );
}
