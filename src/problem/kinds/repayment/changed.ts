import { fromCents } from '../../../calc/cents';
import { Decimal, toCents, ZERO } from '../../../calc/decimal';
import { NoAnswer } from '../../../calc/limits';
import { balanceAfter, paymentsNeeded } from '../../../calc/loan';
import {
  ledgerOfCourse,
  paymentsBefore,
  paymentsIn,
  stagesOfCourse,
  type Course,
  type RoundPayment,
} from '../../../calc/loan-course';
import { lastOf, termOfStages } from '../../../calc/stages';
import { countOf, formatNumber, formatTime } from '../../../text/format';
import { yearsNeeded } from '../../steps/backwards';
import { followedBy, placeWhole, renamed } from '../../steps/draft';
import { over, plus } from '../../steps/line';
import { perYear } from '../../steps/setting';
import type { Sentence, StepRule } from '../../steps/step-rule';
import { plain } from '../cells';
import type { Finding, Problem } from '../kind';
import { wholePeriodWays } from '../whole-periods';
import {
  courseOf,
  historyOf,
  isChanged,
  paymentIn,
  positionAfter,
  requirePayment,
  unrounded,
  type Position,
} from './course';
import { balanceCell, stageCells } from './course-cells';
import { approach, finish, stageCountRules } from './course-steps';
import { balanceRules, timeToClear, toPayment, type Nouns } from './steps';

// How the usual unknowns are found for a loan that is overpaid, or whose rate changes.

export type Route = Pick<Finding, 'solve' | 'steps' | 'formula' | 'conventions'>;

/** A finding that takes another way once the loan is more than one run of level payments. */
export function orChanged(level: Finding, changed: Route, takesChanged = isChanged): Finding {
  const routeFor = (problem: Problem): Route => (takesChanged(problem) ? changed : level);
  return {
    ...level,
    solve: (problem) => routeFor(problem).solve(problem),
    steps: (problem) => routeFor(problem).steps(problem),
    formula: (problem, calculated) => routeFor(problem).formula(problem, calculated),
    conventions: (problem, calculated) => routeFor(problem).conventions?.(problem, calculated) ?? [],
  };
}

const ROUNDED_FIRST = 'what you get with each payment rounded to the cent';

/** Where the payment was last set: at the last change of rate, or at the start. */
function atLastRate(problem: Problem, round: RoundPayment): Position {
  const course = courseOf(problem);
  const stages = stagesOfCourse(course, round);
  const stage = stages[course.changes.map(({ rate }) => rate !== undefined).lastIndexOf(true) + 1];
  if (!stage) throw new NoAnswer('The loan is paid off before the rate changes.');
  return { stages, stage, paid: ZERO };
}

const levelPayment = (problem: Problem, round: RoundPayment): Decimal =>
  paymentIn(atLastRate(problem, round).stage).minus(problem.givens.extra ?? 0);

export function changedPayment(nouns: Nouns, conclusion: Sentence): Route {
  return {
    solve: (problem) => ({ ...historyOf(problem, unrounded), answer: levelPayment(problem, unrounded) }),
    steps(problem) {
      const position = atLastRate(problem, unrounded);
      const { stage, stages } = position;
      if (stage === stages[0])
        return placeWhole(problem, { rules: toPayment(problem, nouns), results: ['payment'], conclusion });
      const lead = approach(problem, position, nouns, false);
      const draft = finish(lead, {
        rules: [],
        results: ['payment'],
        conclusion: (words) =>
          `After ${formatTime(stage.start)} the ${lead.setting.givens.apy ? `APY is ${words.apy}` : `rate is ${words.rate}`}, and the payment becomes ${words.payment} a ${words.period}.`,
      });
      return renamed(draft, lead.placing.found?.payment ?? '', 'payment');
    },
    formula: (problem) => `-${stageCells(problem, atLastRate(problem, unrounded), false).level}`,
    conventions: (problem) => [
      { work: () => levelPayment(problem, toCents), says: ROUNDED_FIRST },
      {
        work: () => {
          const made = ledgerOfCourse(courseOf(problem))[paymentsBefore(atLastRate(problem, toCents).stage).toNumber()];
          return made && fromCents(made.payment).minus(problem.givens.extra ?? 0);
        },
        says: 'the payment that a lender’s ledger gives',
      },
      {
        work: () => problem.givens.extra && levelPayment(problem, unrounded).plus(problem.givens.extra),
        says: 'the payment with the extra added',
      },
    ],
  };
}

function afterPaid(problem: Problem, round: RoundPayment): Position {
  const { paid = ZERO } = problem.givens;
  const stages = stagesOfCourse(courseOf(problem), round);
  requirePayment(paid, stages, 'payment');
  if (paid.eq(paymentsIn(stages))) throw new NoAnswer('That is the last payment, so nothing is left.');
  return positionAfter(paid, stages);
}

const balanceAt = ({ stage, paid }: Position): Decimal => balanceAfter(paid, paymentIn(stage), stage);

export function changedBalance(nouns: Nouns): Route {
  return {
    solve: (problem) => ({ ...historyOf(problem, unrounded), answer: balanceAt(afterPaid(problem, unrounded)) }),
    steps(problem) {
      const lead = approach(problem, afterPaid(problem, unrounded), nouns, false);
      const made = countOf(formatNumber(problem.givens.paid ?? ZERO), 'payments');
      return finish(lead, {
        rules: balanceRules(lead.setting, nouns),
        results: ['balance'],
        conclusion: ({ balance }) => `After ${made}, ${balance} is still owed.`,
      });
    },
    formula(problem) {
      const position = afterPaid(problem, unrounded);
      return balanceCell(stageCells(problem, position, false), plain(position.paid));
    },
    conventions: (problem) => [
      { work: () => balanceAt(afterPaid(problem, toCents)), says: ROUNDED_FIRST },
      {
        work() {
          const { stage, paid } = afterPaid(problem, toCents);
          const made = ledgerOfCourse(courseOf(problem))[Number(problem.givens.paid) - 1];
          return made && fromCents(made.balance).plus(paid.isZero() ? stage.added : 0);
        },
        says: 'a ledger’s balance, with each period’s interest rounded to the cent',
        isLedger: true,
      },
    ],
  };
}

export function atLastStage(course: Course): Position {
  const stages = stagesOfCourse(course, toCents);
  return { stages, stage: lastOf(stages), paid: ZERO };
}

export function changedYears(nouns: Nouns): Route {
  return {
    solve(problem) {
      const history = historyOf(problem, toCents);
      return { ...history, answer: termOfStages(history.stages) };
    },
    steps(problem) {
      const position = atLastStage(courseOf(problem));
      const lead = approach(problem, position, nouns, true);
      const counted = finish(lead, {
        rules: stageCountRules(lead.setting, nouns),
        results: ['years'],
        conclusion: (_words, figureOf) =>
          timeToClear(figureOf('periods').plus(figureOf('earlierPayments')), perYear(problem.givens), nouns),
      });
      const years = yearsNeeded(lead.setting);
      const withEarlier: StepRule = {
        ...years,
        sentence: 'Add the payments made before this stage, and divide by the number in a year.',
        line: over(plus('earlierPayments', 'periods'), 'per'),
      };
      return followedBy(counted, [position.stage.start.isZero() ? years : withEarlier]);
    },
    formula(problem) {
      const position = atLastStage(courseOf(problem));
      const { count } = stageCells(problem, position, true);
      const earlier = paymentsBefore(position.stage);
      return `${earlier.isZero() ? count : `(${plain(earlier)}+${count})`}/${perYear(problem.givens)}`;
    },
    conventions: (_problem, calculated) =>
      wholePeriodWays(calculated, paymentsNeeded, 'that takes the balance to zero'),
  };
}
