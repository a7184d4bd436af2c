import { solveRate } from '../../../calc/solve';
import {
  annualRate,
  growthNeeded,
  periodicRateFromFactor,
  periodsNeeded,
  searchedRate,
  yearsNeeded,
} from '../../steps/backwards';
import type { Outline } from '../../steps/draft';
import {
  decimalRate,
  growthSteps,
  hasSimplePart,
  partPeriod,
  periodFactor,
  periodicRate,
  periods,
  termInYears,
  wholePeriods,
} from '../../steps/growth';
import { asPercent, floor, ln, minus, negative, over, plus, power, times, type Line } from '../../steps/line';
import { isFalling, type Setting } from '../../steps/setting';
import type { StepRule } from '../../steps/step-rule';
import { timeConclusion } from '../../steps/time-conclusion';

// One sum, left to grow or to lose value.

function interest(setting: Setting, sentence: string): StepRule {
  const rule = { id: 'interest', unit: 'money' } as const;
  if (isFalling(setting))
    return {
      ...rule,
      title: 'Value lost',
      task: 'Find the value lost',
      sentence: 'Take the later value from the starting value.',
      symbols: 'P - A',
      line: minus('principal', 'amount'),
    };
  return {
    ...rule,
    title: 'Interest',
    task: 'Take the principal away',
    sentence,
    picture: 'interestSplit',
    symbols: 'A - P',
    line: minus('amount', 'principal'),
  };
}

function forAmount(setting: Setting): Outline {
  const amount: StepRule = {
    id: 'amount',
    title: isFalling(setting) ? 'Later value' : 'Final amount',
    task: `Multiply by the ${isFalling(setting) ? 'starting value' : 'principal'}`,
    sentence: 'Only now round to the cent.',
    picture: 'grown',
    symbols: 'A',
    line: times('principal', 'growthFactor'),
    unit: 'money',
  };
  return {
    rules: [...growthSteps(setting), amount, interest(setting, 'What is left is interest.')],
    results: ['amount', 'interest'],
    conclusion: ({ term, amount, interest }) =>
      isFalling(setting)
        ? `After ${term} it is worth ${amount}, having lost ${interest}.`
        : `After ${term} the balance is ${amount}, of which ${interest} is interest.`,
  };
}

function forPrincipal(setting: Setting): Outline {
  const principal: StepRule = {
    id: 'principal',
    title: isFalling(setting) ? 'Starting value' : 'Present value',
    task: 'Divide, to go back in time',
    sentence: ({ amount }) =>
      isFalling(setting)
        ? `${amount} is that share of the starting value.`
        : `Growing multiplies by the growth factor, so dividing ${amount} by it undoes the growth.`,
    picture: 'discounted',
    symbols: 'P',
    line: over('amount', 'growthFactor'),
    unit: 'money',
  };
  return {
    rules: [...growthSteps(setting), principal, interest(setting, 'Interest supplies the rest of the goal.')],
    results: ['principal', 'interest'],
    conclusion: ({ amount, term, principal }) =>
      isFalling(setting)
        ? `To be worth ${amount} after ${term}, it started at ${principal}.`
        : `${amount} due in ${term} is worth ${principal} today.`,
  };
}

/** The power of e that gives the growth factor, as a positive number. */
function logOfGrowth(setting: Setting): Line {
  return isFalling(setting) ? negative(ln('growthFactor')) : ln('growthFactor');
}

function rateRules(setting: Setting): StepRule[] {
  if (setting.givens.n === 'continuous') {
    const sentence = 'The natural logarithm undoes the power of e. Divide it by the term in years.';
    const line = asPercent(over(logOfGrowth(setting), termInYears(setting.givens)));
    return [growthNeeded(setting), { ...annualRate, task: 'Find the yearly rate', sentence, picture: undefined, line }];
  }
  if (hasSimplePart(setting)) {
    const searched = searchedRate(setting, {
      equals: 'amount',
      line: times('principal', power(plus(1, 'i'), 'wholePeriods'), plus(1, times('i', 'partPeriod'))),
      sentence: ({ amount }) => `No formula gives this rate. Try rates i until the balance comes to ${amount}.`,
      find: (account, figureOf) => solveRate(figureOf('amount'), { ...account, simple: 'in a part period' }),
    });
    return [periods(setting), wholePeriods, partPeriod, searched, annualRate];
  }
  const root: StepRule = {
    ...periodFactor(setting),
    sentence: `A root undoes a power. Raise ${isFalling(setting) ? 'that share' : 'the growth factor'} to 1 over the number of periods.`,
    picture: 'equalSteps',
    line: power('growthFactor', over(1, 'periods')),
  };
  return [growthNeeded(setting), periods(setting), root, periodicRateFromFactor(setting), annualRate];
}

function forRate(setting: Setting): Outline {
  return {
    rules: rateRules(setting),
    results: ['rate'],
    conclusion: ({ principal, amount, term, rate, n }) =>
      isFalling(setting)
        ? `Falling from ${principal} to ${amount} in ${term} is a loss of ${rate} a year, taken ${n}.`
        : `Going from ${principal} to ${amount} in ${term} takes ${rate} a year, compounded ${n}.`,
  };
}

function timeRules(setting: Setting): StepRule[] {
  const direct = (sentence: string, line: Line): StepRule[] => [
    decimalRate(setting),
    growthNeeded(setting),
    { ...yearsNeeded(setting), task: 'Count the years that it takes', sentence, line },
  ];
  if (setting.givens.apy)
    return direct(
      'An APY is one year’s growth. Logarithms count how many years make up the growth factor.',
      over(ln('growthFactor'), ln(plus(1, 'decimalRate'))),
    );
  if (setting.givens.n === 'continuous')
    return direct(
      'The natural logarithm undoes the power of e. Divide it by the rate.',
      over(logOfGrowth(setting), 'decimalRate'),
    );

  const opening = [decimalRate, periodicRate, periodFactor, growthNeeded].map((rule) => rule(setting));
  const count = periodsNeeded(setting);
  if (!hasSimplePart(setting)) return [...opening, count, yearsNeeded(setting)];
  const growthLeft = over('growthFactor', power('periodFactor', 'wholePeriods'));
  return [
    ...opening,
    { ...wholePeriods, sentence: 'Logarithms count the periods. Leave off the fraction.', line: floor(count.line) },
    { ...partPeriod, line: over(minus(growthLeft, 1), 'periodicRate') },
    { ...count, sentence: 'Add the two.', picture: undefined, line: plus('wholePeriods', 'partPeriod') },
    yearsNeeded(setting),
  ];
}

function forTime(setting: Setting): Outline {
  return { rules: timeRules(setting), results: ['years'], conclusion: timeConclusion(setting) };
}

export const ONE_SUM = { amount: forAmount, principal: forPrincipal, rate: forRate, years: forTime };
