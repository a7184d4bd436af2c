import { Decimal, settle } from '../../calc/decimal';
import type { Account } from '../../calc/growth';
import { NoAnswer } from '../../calc/limits';
import { effectiveRate } from '../../calc/rates';
import { placeWhole } from '../steps/draft';
import { accountOf, quotedChanges } from '../steps/setting';
import { difference } from './difference';
import { has } from './fields';
import { IN_STAGES } from './growth/changes';
import { DEPOSITS } from './growth/deposits';
import { GROWTH, growthFields, lessonOr } from './growth/findings';
import { depositFormula, effectiveFormula, nominalFormula, rateFormula } from './growth/formulas';
import { afterInflation } from './growth/inflation';
import { offerSteps } from './growth/offer-steps';
import { toEffectiveRate, toNominalRate } from './growth/rates';
import { followed, solveForAmount, solveForDeposit, solveForRate } from './growth/solvers';
import { toVariables } from './growth/variables';
import { inUnit } from './in-unit';
import type { Calculated, Finding, Kind, Problem } from './kind';
import { compoundingSentence, regularSentence, termSentences } from './story';
import { inWholePeriods } from './whole-periods';

const deposit: Finding = {
  result: 'Each deposit',
  question: 'How much is each deposit?',
  lesson: lessonOr('saving/#regular-deposits'),
  fields: growthFields('principal', 'amount', 'rate', 'n', 'term', 'per', 'timing'),
  solve: solveForDeposit,
  steps: (problem) =>
    quotedChanges(problem.givens).length > 0
      ? IN_STAGES.deposit(problem)
      : placeWhole(problem, DEPOSITS.deposit(problem)),
  formula: depositFormula,
  safeSide: 'up',
};

function converted(problem: Problem, rateOf: (account: Account) => Decimal): Calculated {
  const account = accountOf(problem.givens);
  return { ...followed(problem, account), answer: rateOf(account).times(100) };
}

const ear: Finding = {
  result: 'Effective annual rate',
  question: 'What is the effective annual rate?',
  lesson: () => 'effective-annual-rate/#the-formula',
  fields: () => ['rate', 'n'],
  solve: (problem) => converted(problem, ({ rate, n }) => effectiveRate(rate, n)),
  steps: (problem) => placeWhole(problem, toEffectiveRate(problem)),
  formula: effectiveFormula,
};

/** Given an APY, "the rate" is the nominal rate behind it. */
const rate: Finding = {
  ...GROWTH.rate,
  lesson: (problem) => (problem.givens.apy ? 'effective-annual-rate/#going-backwards' : GROWTH.rate.lesson(problem)),
  fields: (texts, kind) => (has(texts, 'apy') ? ['apy', 'n'] : GROWTH.rate.fields(texts, kind)),
  solve: (problem) =>
    problem.givens.apy ? converted(problem, (account) => settle(account.rate)) : solveForRate(problem),
  steps: (problem) => (problem.givens.apy ? placeWhole(problem, toNominalRate(problem)) : GROWTH.rate.steps(problem)),
  formula: (problem, calculated) => (problem.givens.apy ? nominalFormula : rateFormula)(problem, calculated),
};

const variables: Finding = {
  ...GROWTH.amount,
  isExercise: true,
  solve(problem) {
    if (problem.givens.n === 'continuous')
      throw new NoAnswer('Continuous compounding has no n, and no periods to count.');
    return solveForAmount(problem);
  },
  steps: (problem) => placeWhole(problem, toVariables(problem)),
};

const offers: Finding = { ...ear, isExercise: true, steps: offerSteps };

const saving = (finding: Finding): Finding => ({ ...finding, optional: ['deposit'] });

export const compound: Kind = {
  id: 'compound',
  button: 'Savings',
  title: 'Savings, or a debt left to grow (compound interest, annuity)',
  compounds: true,
  losesValue: false,
  isRepaid: false,
  unknowns: {
    amount: saving(GROWTH.amount),
    deposit,
    years: saving(GROWTH.years),
    interest: saving(GROWTH.interest),
    principal: saving(GROWTH.principal),
    rate: saving(rate),
    periods: saving(inWholePeriods(GROWTH.years)),
    'in-months': saving(inUnit(GROWTH.years, 'months')),
    realAmount: saving(afterInflation(GROWTH.amount)),
    ear,
    difference: saving(difference),
    variables,
    offers,
  },
  takes: ['apy', 'deposit', 'part', 'changes', 'inflation'],
  samples: { principal: '5000', amount: '10000', rate: '4', years: '10' },
  labels: () => ({}),
  words: { payment: 'deposit', flow: 'Deposits', interest: 'Interest', balance: 'Balance', curve: 'Balance' },
  story: (givens, unknown) => [
    givens.principal && 'An account starts with {principal}.',
    compoundingSentence(givens),
    givens.part === 'simple' && 'A part period earns simple interest.',
    (givens.deposit ?? unknown === 'deposit') && regularSentence(givens, 'deposit', 'paid in'),
    ...termSentences(givens),
    givens.amount && 'It ends with {amount}.',
    givens.interest && 'It earns {interest} in interest.',
    givens.inflation && 'Inflation is {inflation} a year.',
  ],
};
