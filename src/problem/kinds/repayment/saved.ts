import { Decimal, toCents, ZERO } from '../../../calc/decimal';
import { periodsIn } from '../../../calc/growth';
import { NoAnswer } from '../../../calc/limits';
import { loanPayment } from '../../../calc/loan';
import { isOverpaid, ledgerOfCourse, stagesOfCourse, withoutOverpaying, type Course } from '../../../calc/loan-course';
import { summed } from '../../../calc/repayment';
import type { Stage } from '../../../calc/stages';
import { countOf, formatMoney } from '../../../text/format';
import { CHANGES, type ChangeName } from '../../givens/givens';
import { place, type PlacedRule } from '../../steps/draft';
import { minus, plus, times } from '../../steps/line';
import type { StepRule } from '../../steps/step-rule';
import { borrowedCell } from '../down-payment';
import type { Finding, Problem, Way } from '../kind';
import { atLastStage, type Route } from './changed';
import { paidWithLastWorkedOut } from './conventions';
import { courseOf, historyOf, paymentIn, unrounded } from './course';
import { stageCells } from './course-cells';
import { overpayment, paymentRules } from './course-steps';
import type { Nouns } from './steps';

// The interest on a loan that changes, and what overpaying saves. Both are a lender's ledger's.

/** Ways to a loan's interest without a ledger. */
const BY_FORMULA: [says: string, paidInLastStage: (stage: Stage) => Decimal][] = [
  ['counting the last payment as a fraction of one', (stage) => paymentIn(stage).times(periodsIn(stage))],
  ['with the last payment worked out', paidWithLastWorkedOut],
];

function formulaWays(course: Course): Way[] {
  return [toCents, unrounded].flatMap((round) =>
    BY_FORMULA.map(([says, paidInLastStage]) => ({
      says: `what the formula gives, ${says}`,
      work: () =>
        stagesOfCourse(course, round).reduce((total, stage, index, stages) => {
          const paid = index === stages.length - 1 ? paidInLastStage(stage) : paymentIn(stage).times(periodsIn(stage));
          return total.plus(paid).minus(stage.added);
        }, course.loan.principal.neg()),
    })),
  );
}

/** A saving is one total less another, and each may have been found in any of the ways. */
function savingWays(course: Course): Way[] {
  const totals = (of: Course): Way['work'][] => [
    () => summed(ledgerOfCourse(of)).interest,
    ...formulaWays(of).map(({ work }) => work),
  ];
  return totals(withoutOverpaying(course)).flatMap((before) =>
    totals(course).map((after) => ({
      work: () => before()?.minus(after() ?? 0),
      says: 'what you get with a total from the formula, in place of a ledger kept to the cent',
    })),
  );
}

function interestCell(problem: Problem): string {
  const { payment, count, paidBefore } = stageCells(problem, atLastStage(courseOf(problem)), true);
  return `(-(${payment})*${count}${paidBefore}-${borrowedCell(problem.givens)})`;
}

/** The ledger's payments added up, less the loan. Where they are all alike but the last, the sum is shown. */
function interestSteps(
  problem: Problem,
  course: Course,
  rule: { id: StepRule['id']; title: string },
  payment: string | undefined,
): PlacedRule[] {
  const ledger = ledgerOfCourse(course);
  const { lastPayment, interest } = summed(ledger);
  const lumpSums = course.changes.reduce((total, { add = ZERO }) => total.minus(add), ZERO);
  const level = (course.payment ?? toCents(loanPayment(course.loan))).plus(course.extra);
  const fullPayments = new Decimal(ledger.length - 1);
  const ledgerPaid = interest.plus(course.loan.principal);
  const isLevel = level.times(fullPayments).plus(lastPayment).plus(lumpSums).eq(ledgerPaid);
  const addedUp = plus(times('payment', 'fullPayments'), 'last', ...(lumpSums.isZero() ? [] : (['lumpSum'] as const)));
  const step: StepRule = {
    ...rule,
    task: `Find the ${rule.title.toLowerCase()}`,
    picture: 'paidAndInterest',
    sentence: ({ period }) =>
      `The schedule, kept to the cent each ${period}, has ${countOf(ledger.length, 'payments')}, and the last is ${formatMoney(lastPayment)}. Add up all that is paid, and take away the loan.`,
    line: minus(isLevel ? addedUp : 'ledgerPaid', 'principal'),
    unit: 'money',
  };
  const supplied = { fullPayments, last: lastPayment, lumpSum: lumpSums, ledgerPaid };
  return place({ ...problem, isStage: true }, [step], { supplied, found: payment ? { payment } : {} }).steps;
}

function ledgerSteps(problem: Problem, nouns: Nouns, isComparing: boolean): PlacedRule[] {
  const course = courseOf(problem);
  const hasExtra = course.extra.gt(0);
  const opening = place(problem, [
    ...(course.payment ? [] : paymentRules(problem, nouns, true)),
    ...(hasExtra ? [overpayment] : []),
  ]);
  const level = opening.scope.found.payment;
  const title = isComparing ? 'Interest with overpaying' : 'Total interest';
  return [
    ...opening.steps,
    ...(isComparing
      ? interestSteps(
          problem,
          withoutOverpaying(course),
          { id: 'interestBefore', title: 'Interest without overpaying' },
          level,
        )
      : []),
    ...interestSteps(problem, course, { id: 'interest', title }, hasExtra ? 'overpayment' : level),
  ];
}

export function changedInterest(nouns: Nouns): Route {
  return {
    solve(problem) {
      const history = historyOf(problem, toCents);
      return { ...history, answer: history.interest };
    },
    steps: (problem) => ({
      steps: ledgerSteps(problem, nouns, false),
      scope: place(problem, [], { found: { interest: 'interest' } }).scope,
      results: ['interest'],
      conclusion: ({ interest }) => `The interest comes to ${interest}.`,
    }),
    formula: interestCell,
    conventions: (problem) => formulaWays(courseOf(problem)),
  };
}

/** The same problem with no extra payment and no lump sums. */
function asAgreed(problem: Problem): Problem {
  const setsRate = (change: ChangeName): boolean =>
    Boolean(problem.givens[`${change}-rate`] ?? problem.givens[`${change}-apy`]);
  const dropped = CHANGES.flatMap((change) => [`${change}-add`, ...(setsRate(change) ? [] : [change])]);
  return {
    ...problem,
    givens: { ...problem.givens, ...Object.fromEntries(['extra', ...dropped].map((name) => [name, undefined])) },
  };
}

export function interestSaved(nouns: Nouns): Omit<Finding, 'lesson' | 'fields'> {
  const saved: StepRule = {
    id: 'saved',
    title: 'Interest saved',
    task: 'Find what is saved',
    picture: 'gap',
    sentence: 'Take one total from the other.',
    line: minus('interestBefore', 'interest'),
    unit: 'money',
  };
  return {
    result: 'Interest saved',
    question: 'How much interest does overpaying save?',
    solve(problem) {
      if (!isOverpaid(courseOf(problem)))
        throw new NoAnswer('Give an extra payment or a lump sum, to see what it saves.');
      const history = historyOf(problem, toCents);
      if (!history.withoutOverpaying)
        throw new NoAnswer(
          'Without overpaying, that payment does not clear the debt in 100 years, so there is no total to compare.',
        );
      return { ...history, answer: history.withoutOverpaying.interest.minus(history.interest) };
    },
    steps(problem) {
      const { steps, scope } = place(problem, [saved], {
        found: { interest: 'interest', interestBefore: 'interestBefore' },
      });
      return {
        steps: [...ledgerSteps(problem, nouns, true), ...steps],
        scope,
        results: ['saved', 'interest'],
        conclusion: ({ interestBefore, interest, saved }) =>
          `Overpaying cuts the interest from ${interestBefore} to ${interest}, which saves ${saved}.`,
      };
    },
    formula: (problem) => `${interestCell(asAgreed(problem))}-${interestCell(problem)}`,
    conventions: (problem) => savingWays(courseOf(problem)),
  };
}
