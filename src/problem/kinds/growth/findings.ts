import { Decimal, toCents } from '../../../calc/decimal';
import { wholePeriodsToReach } from '../../../calc/growth';
import { finalBalance, stagesOf, totalPaidIn, type Stages } from '../../../calc/stages';
import { type Changeable, type FieldName } from '../../givens/givens';
import { yearsOf } from '../../givens/term';
import { placeWhole, type Draft } from '../../steps/draft';
import { changesOf, hasDeposits, isFalling, perYear, quotedChanges } from '../../steps/setting';
import { asQuoted, changeFields, has, ifGiven, when } from '../fields';
import type { Finding, Kind, Problem } from '../kind';
import { wholePeriodWays } from '../whole-periods';
import { IN_STAGES } from './changes';
import { DEPOSITS } from './deposits';
import { withExtras } from './extras';
import { amountFormula, interestFormula, principalFormula, rateFormula, yearsFormula } from './formulas';
import { afterFindingAmount, toPrincipalFromInterest } from './from-interest';
import { withInflation } from './inflation';
import { ONE_SUM } from './one-sum';
import { solveForAmount, solveForInterest, solveForPrincipal, solveForRate, solveForYears } from './solvers';

// The unknowns of a balance that is left to move by itself, for a kind to take as they are or to change.

/** The fields that are needed, and then those options of the kind's that the texts use. */
export function growthFields(...needed: FieldName[]): Finding['fields'] {
  return (texts, kind) => {
    const { takes } = kind;
    const changeables: Changeable[] = takes.includes('deposit')
      ? ['rate', 'n', 'deposit', 'add']
      : ['rate', 'n', 'add'];
    const changes = takes.includes('changes') ? changeFields(texts, changeables, kind) : [];
    const findsDeposit = needed.includes('per');
    const givesDeposit = takes.includes('deposit') && !findsDeposit && has(texts, 'deposit');
    const isPaying = findsDeposit || givesDeposit || changes.some((name) => name.endsWith('-deposit'));
    const hasApy = has(texts, 'apy') || changes.some((name) => name.endsWith('-apy'));
    return [
      ...asQuoted(needed, findsDeposit ? { ...texts, interest: undefined } : texts, kind),
      ...when(givesDeposit, 'deposit'),
      ...when(isPaying && !findsDeposit, 'per', 'timing'),
      ...when(takes.includes('part') && has(texts, 'part') && !isPaying && !hasApy, 'part'),
      ...when(takes.includes('inflation') && !needed.includes('amount'), ...ifGiven(texts, 'inflation')),
      ...when(isPaying, ...ifGiven(texts, 'start')),
      ...changes,
    ];
  };
}

function usualSteps(unknown: keyof typeof ONE_SUM, problem: Problem): Draft {
  if (quotedChanges(problem.givens).length > 0) return IN_STAGES[unknown](problem);
  if (hasDeposits(problem)) return placeWhole(problem, DEPOSITS[unknown](problem));
  const outline = ONE_SUM[unknown](problem);
  return placeWhole(problem, unknown === 'amount' ? withExtras(outline, problem) : outline);
}

function stepsTo(unknown: keyof typeof ONE_SUM): Finding['steps'] {
  return (problem) => {
    if (!problem.givens.interest) return withInflation(usualSteps(unknown, problem), problem);
    return unknown === 'principal'
      ? toPrincipalFromInterest(problem)
      : afterFindingAmount(problem, usualSteps(unknown, problem));
  };
}

/** A change, an APY or deposits have a lesson section of their own, whatever is being found. */
export function lessonOr(plain: string): Finding['lesson'] {
  return (problem) => {
    const { givens } = problem;
    if (givens.after1) return 'step-by-step/#when-something-changes';
    if (givens.apy) return 'apr-and-apy/#apy-is-already-compounded';
    if (hasDeposits(problem))
      return perYear(givens) === givens.n ? 'saving/#regular-deposits' : 'saving/#deposits-at-another-frequency';
    const isContinuous = givens.n === 'continuous' && problem.unknown === 'amount';
    return isContinuous ? 'time-and-frequency/#how-often-interest-is-added' : plain;
  };
}

function roundingEachStage(answerFrom: (stages: Stages, problem: Problem) => Decimal): Finding['conventions'] {
  return (problem, { stages: [first, ...later] }) => {
    const work = (): Decimal =>
      answerFrom(stagesOf({ ...first, years: yearsOf(problem.givens) }, changesOf(problem), toCents), problem);
    const says = 'what you get by rounding each stage’s balance to the cent, as many books do';
    return later.length > 0 ? [{ work, says }] : [];
  };
}

export const GROWTH = {
  amount: {
    result: 'Final amount',
    question: 'What is the balance at the end?',
    lesson: lessonOr('step-by-step/#the-routine'),
    fields: growthFields('principal', 'rate', 'n', 'term'),
    solve: solveForAmount,
    steps: stepsTo('amount'),
    formula: amountFormula,
    conventions: roundingEachStage(finalBalance),
  },
  interest: {
    result: 'Interest',
    question: 'How much interest is there in all?',
    lesson: lessonOr('step-by-step/#amount-or-interest'),
    fields: growthFields('principal', 'rate', 'n', 'term'),
    solve: solveForInterest,
    steps: stepsTo('amount'),
    formula: interestFormula,
    conventions: roundingEachStage((stages, problem) =>
      finalBalance(stages)
        .minus(totalPaidIn(stages))
        .times(isFalling(problem) ? -1 : 1),
    ),
  },
  principal: {
    result: 'Principal needed',
    question: 'What is the sum at the start?',
    lesson: lessonOr('present-value/#running-the-formula-backwards'),
    fields: growthFields('amount', 'rate', 'n', 'term'),
    solve: solveForPrincipal,
    steps: stepsTo('principal'),
    formula: principalFormula,
    safeSide: 'up',
  },
  rate: {
    result: 'Annual rate needed',
    question: 'What is the annual rate?',
    lesson: lessonOr('rate-and-time/#finding-the-rate'),
    fields: growthFields('principal', 'amount', 'n', 'term'),
    solve: solveForRate,
    steps: stepsTo('rate'),
    formula: rateFormula,
  },
  years: {
    result: 'Time needed',
    question: 'How long does it take?',
    lesson: lessonOr('rate-and-time/#finding-the-time'),
    fields: growthFields('principal', 'amount', 'rate', 'n'),
    solve: solveForYears,
    steps: stepsTo('years'),
    formula: yearsFormula,
    conventions: (_problem, calculated) => wholePeriodWays(calculated, wholePeriodsToReach, 'that reaches the goal'),
    safeSide: 'up',
  },
} satisfies Kind['unknowns'];
