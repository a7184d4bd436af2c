import { solveRate } from '../../../calc/solve';
import { annualRateFromPeriodic, growthNeeded, periodsNeeded, searchedRate, yearsNeeded } from '../../steps/backwards';
import type { Outline } from '../../steps/draft';
import { decimalRate, growthSteps, periodFactor, periodicRate, periods } from '../../steps/growth';
import { bracketed, lone, minus, over, plus, power, times } from '../../steps/line';
import { isAtStart, isInterestFree, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import { timeConclusion } from '../../steps/time-conclusion';

// A savings plan: a deposit in every period, with or without a sum at the start.

const startsEmpty = ({ givens }: Setting): boolean => givens.principal?.isZero() === true;

function depositFactor(setting: Setting): StepRule {
  const rule: StepRule = {
    id: 'depositFactor',
    title: 'Deposit factor',
    task: 'Add up every deposit’s growth',
    sentence: 'Each grows for a different time. Their total, per dollar, is the deposit factor.',
    picture: 'depositsGrown',
    symbols: 'F',
    line: over(minus('growthFactor', 1), 'periodicRate'),
    unit: 'number',
  };
  if (isInterestFree(setting))
    return { ...rule, sentence: 'At 0% nothing grows, so just count the deposits.', line: lone('periods') };
  if (!isAtStart(setting)) return rule;
  return {
    ...rule,
    sentence: ({ period }) =>
      `Their total, per dollar, is the deposit factor. Paid at the start, each earns one ${period} more.`,
    line: times(rule.line, 'periodFactor'),
  };
}

function grownPrincipal({ isStage }: Setting): StepRule {
  return {
    id: 'grownPrincipal',
    title: 'What the starting balance becomes',
    task: 'Grow the starting balance',
    picture: 'grown',
    sentence: isStage
      ? 'The balance that this stage opens with grows for the whole of it.'
      : ({ principal }) => `The first ${principal} grows for the whole term.`,
    line: times('principal', 'growthFactor'),
    unit: 'subtotal',
  };
}

const grownDeposits: StepRule = {
  id: 'grownDeposits',
  title: 'What the deposits become',
  task: 'Multiply by one deposit',
  sentence: ({ deposit }) => `The deposit factor is per dollar, and each deposit is ${deposit}.`,
  symbols: 'D F',
  line: times('deposit', 'depositFactor'),
  unit: 'subtotal',
};

function forAmount(setting: Setting): Outline {
  const amount: StepRule = {
    id: 'amount',
    title: 'Final amount',
    task: 'Add the two parts',
    sentence: 'Together they are the final amount.',
    symbols: 'A',
    line: plus('grownPrincipal', 'grownDeposits'),
    unit: 'money',
  };
  const interest: StepRule = {
    id: 'interest',
    title: 'Interest',
    task: 'Take away all that you paid in',
    sentence: 'What is left is interest.',
    picture: 'paidAndInterest',
    line: minus(startsEmpty(setting) ? 'amount' : minus('amount', 'principal'), times('deposit', 'periods')),
    unit: 'money',
  };
  const toAmount = startsEmpty(setting)
    ? [{ ...amount, task: grownDeposits.task, sentence: grownDeposits.sentence, line: grownDeposits.line }]
    : [grownDeposits, grownPrincipal(setting), amount];
  return {
    rules: [...growthSteps(setting), depositFactor(setting), ...toAmount, interest],
    results: ['amount', 'interest'],
    conclusion: ({ deposit, period, term, amount, interest }) =>
      `With ${deposit} going in each ${period}, the balance after ${term} is ${amount}, of which ${interest} is interest.`,
  };
}

function forPrincipal(setting: Setting): Outline {
  const principal: StepRule = {
    id: 'principal',
    title: 'Starting balance',
    task: 'Find the starting balance',
    sentence: ({ amount }) =>
      `The starting balance must grow into the rest of ${amount}. Divide that by the growth factor.`,
    symbols: 'P',
    line: over(minus('amount', 'grownDeposits'), 'growthFactor'),
    unit: 'money',
  };
  return {
    rules: [...growthSteps(setting), depositFactor(setting), grownDeposits, principal],
    results: ['principal'],
    conclusion: ({ deposit, period, principal, amount, term }) =>
      `With ${deposit} going in each ${period}, you need ${principal} today to have ${amount} in ${term}.`,
  };
}

function forDeposit(setting: Setting): Outline {
  const deposit: StepRule = {
    id: 'deposit',
    title: ({ period }) => `Deposit each ${period}`,
    task: 'Find the deposit',
    sentence: ({ amount }) =>
      startsEmpty(setting)
        ? `Divide the goal, ${amount}, by the deposit factor.`
        : `The deposits must supply the rest of ${amount}. Divide that by the deposit factor.`,
    symbols: 'D',
    line: over(startsEmpty(setting) ? 'amount' : minus('amount', 'grownPrincipal'), 'depositFactor'),
    unit: 'money',
  };
  const toDeposit = startsEmpty(setting) ? [deposit] : [grownPrincipal(setting), deposit];
  return {
    rules: [...growthSteps(setting), depositFactor(setting), ...toDeposit],
    results: ['deposit'],
    conclusion: ({ amount, term, deposit, timing, period }) =>
      `Reaching ${amount} in ${term} takes ${deposit} at the ${timing} of each ${period}.`,
  };
}

function forRate(setting: Setting): Outline {
  const factor = power(plus(1, 'i'), 'periods');
  const deposits = times('deposit', bracketed(over(minus(factor, 1), 'i')));
  const searched = searchedRate(setting, {
    equals: 'amount',
    line: plus(times('principal', factor), isAtStart(setting) ? times(deposits, plus(1, 'i')) : deposits),
    sentence: ({ amount }) =>
      `No formula gives this rate. Try rates i, closing in from both sides, until the balance comes to ${amount}.`,
    find: (account, figureOf) => solveRate(figureOf('amount'), { ...account, deposit: figureOf('deposit') }),
  });
  return {
    rules: [periods(setting), searched, annualRateFromPeriodic(setting)],
    results: ['rate'],
    conclusion: ({ deposit, period, amount, term, rate, n }) =>
      `With ${deposit} going in each ${period}, reaching ${amount} in ${term} takes ${rate} a year, compounded ${n}.`,
  };
}

function forTime(setting: Setting): Outline {
  const deposit = isAtStart(setting) ? times('deposit', 'periodFactor') : 'deposit';
  const growth: StepRule = {
    ...growthNeeded(setting),
    sentence: ({ period }) => `Divide what one ${period} adds to the balance at the goal by what it adds at the start.`,
    picture: undefined,
    symbols: undefined,
    line: over(plus(times('amount', 'periodicRate'), deposit), plus(times('principal', 'periodicRate'), deposit)),
  };
  const counted: StepRule = {
    ...periodsNeeded(setting),
    sentence: 'At 0% nothing grows, so count the deposits that fill the gap.',
    line: over(minus('amount', 'principal'), 'deposit'),
  };
  const toPeriods = isInterestFree(setting)
    ? [counted]
    : [decimalRate(setting), periodicRate(setting), periodFactor(setting), growth, periodsNeeded(setting)];
  return { rules: [...toPeriods, yearsNeeded(setting)], results: ['years'], conclusion: timeConclusion(setting) };
}

export const DEPOSITS = {
  amount: forAmount,
  principal: forPrincipal,
  deposit: forDeposit,
  rate: forRate,
  years: forTime,
};
