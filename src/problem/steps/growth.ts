import { periodsIn } from '../../calc/growth';
import { frequencyOf, termUnitOf, type Givens } from '../givens/givens';
import { hasTerm } from '../givens/term';
import { exp, floor, lone, minus, negative, over, plus, power, times, type Line } from './line';
import { accountOf, hasDeposits, isFalling, isRepaid, perYear, type Setting } from './setting';
import type { StepRule } from './step-rule';

// The steps from a quoted rate to the growth factor, which nearly every solution opens with.

export function hasPayments(setting: Setting): boolean {
  return hasDeposits(setting) || isRepaid(setting);
}

/** Whether a period is a compounding period, so that its rate is simply r/n. */
export function isInStep({ givens }: Setting): boolean {
  return !givens.apy && frequencyOf(givens) === perYear(givens);
}

export function hasSimplePart({ givens }: Setting): boolean {
  const account = accountOf({ ...givens, apy: undefined });
  return account.simple !== undefined && !(hasTerm(givens) && periodsIn(account).isInteger());
}

export function termInYears(givens: Givens): Line {
  return { years: lone('years'), months: over('months', 12), days: over('days', 365) }[termUnitOf(givens)];
}

export function decimalRate({ givens }: Setting): StepRule {
  return {
    id: 'decimalRate',
    title: givens.apy ? 'APY as a decimal' : 'Rate as a decimal',
    task: `Write the ${givens.apy ? 'APY' : 'rate'} as a decimal`,
    sentence: 'Percent means “out of a hundred”.',
    picture: 'hundredths',
    symbols: givens.apy ? 'APY' : 'r',
    line: over('rate', 100),
    unit: 'number',
  };
}

export function periodicRate(setting: Setting): StepRule {
  const rule: StepRule = {
    id: 'periodicRate',
    title: ({ period }) => `Rate per ${period}`,
    task: ({ period }) => (period === 'year' ? 'Find the rate for one period' : `Share it among the ${period}s`),
    sentence: 'The rate is for a whole year, so divide by the periods in a year.',
    picture: 'shareOfYear',
    symbols: 'r / n',
    line: over('decimalRate', 'n'),
    unit: 'number',
  };
  if (isInStep(setting)) return rule;
  const converted = (sentence: StepRule['sentence'], factor: Line): StepRule => ({
    ...rule,
    task: ({ period }) => `Find what one ${period} earns`,
    sentence,
    symbols: 'i',
    line: minus(factor, 1),
  });
  if (setting.givens.apy)
    return converted(
      'An APY is a whole year’s growth, and a root shares it out.',
      power(plus(1, 'decimalRate'), over(1, 'per')),
    );
  if (setting.givens.n === 'continuous')
    return converted(
      ({ per }) => `Compounding is continuous, but money moves ${per}.`,
      exp(over('decimalRate', 'per')),
    );
  return converted(
    ({ n, per }) => `Interest is compounded ${n}, but money moves ${per}.`,
    power(plus(1, over('decimalRate', 'n')), over('n', 'per')),
  );
}

export function periods(setting: Setting): StepRule {
  const isPlain = isInStep(setting);
  return {
    id: 'periods',
    title: 'Number of periods',
    task: ({ period }) => `Count the ${period}s`,
    sentence({ period, term }) {
      if (!isPlain) return `Money moves every ${period}, for ${term}.`;
      return `${isFalling(setting) ? 'Value is lost' : 'Interest is added'} every ${period}, for ${term}.`;
    },
    picture: 'countOfPeriods',
    symbols: isPlain ? 'n t' : 'N',
    line: times(isPlain ? 'n' : 'per', termInYears(setting.givens)),
    unit: 'number',
    counts: 'periods',
  };
}

function periodFactorSymbols(setting: Setting): string {
  return `1 ${isFalling(setting) ? '-' : '+'} ${isInStep(setting) ? 'r / n' : 'i'}`;
}

export function periodFactor(setting: Setting): StepRule {
  const rule = {
    id: 'periodFactor',
    symbols: periodFactorSymbols(setting),
    unit: 'number',
    picture: 'onePeriod',
  } as const;
  if (isFalling(setting))
    return {
      ...rule,
      title: ({ period }) => `Share kept each ${period}`,
      task: ({ period }) => `Find what one ${period} leaves`,
      sentence: ({ period }) => `The 1 is the whole value. Take away that ${period}’s loss.`,
      line: minus(1, 'periodicRate'),
    };
  return {
    ...rule,
    title: ({ period }) => `Growth in one ${period}`,
    task: ({ period }) => `Find one ${period}’s growth`,
    sentence: ({ period }) => `The 1 keeps the balance. The rate adds that ${period}’s interest.`,
    line: plus(1, 'periodicRate'),
  };
}

export function growthFactor(setting: Setting): StepRule {
  return {
    id: 'growthFactor',
    title: isFalling(setting) ? 'Share left' : 'Growth factor',
    task: ({ period }) => `Repeat it for every ${period}`,
    sentence: `The exponent counts the multiplications. This is the ${isFalling(setting) ? 'share left' : 'growth factor'}.`,
    picture: 'everyPeriod',
    symbols: `(${periodFactorSymbols(setting)})^${isInStep(setting) ? '(n t)' : 'N'}`,
    line: power('periodFactor', 'periods'),
    unit: 'number',
  };
}

export const wholePeriods: StepRule = {
  id: 'wholePeriods',
  title: 'Whole periods',
  task: 'Keep the whole periods',
  sentence: 'Only those are compounded, so leave off the fraction.',
  line: floor('periods'),
  unit: 'number',
  counts: 'periods',
};

export const partPeriod: StepRule = {
  id: 'partPeriod',
  title: 'Part period',
  task: 'Find the part period',
  sentence: ({ period }) => `What is left is part of a ${period}, and earns simple interest.`,
  line: minus('periods', 'wholePeriods'),
  unit: 'number',
};

function continuousSteps(setting: Setting): StepRule[] {
  const exponent: StepRule = {
    id: 'exponent',
    title: 'Rate times years',
    task: 'Multiply the rate by the years',
    sentence: 'Continuous compounding has no periods to count.',
    symbols: 'r t',
    line: times('decimalRate', termInYears(setting.givens)),
    unit: 'number',
  };
  const factor = isFalling(setting)
    ? { task: 'Raise e to minus that power', symbols: 'e^(-r t)', line: exp(negative('exponent')) }
    : { task: 'Raise e to that power', symbols: 'e^(r t)', line: exp('exponent') };
  const sentence = `The constant e is about 2.718. This is the ${isFalling(setting) ? 'share left' : 'growth factor'}.`;
  return [decimalRate(setting), exponent, { ...growthFactor(setting), ...factor, sentence }];
}

export function growthSteps(setting: Setting): StepRule[] {
  const { givens } = setting;
  if (!hasPayments(setting) && givens.apy)
    return [
      decimalRate(setting),
      {
        ...growthFactor(setting),
        task: 'Apply it once for every year',
        sentence: 'An APY already includes the compounding. This is the growth factor.',
        symbols: '(1 + APY)^t',
        line: power(plus(1, 'decimalRate'), termInYears(givens)),
      },
    ];
  if (!hasPayments(setting) && givens.n === 'continuous') return continuousSteps(setting);

  const opening = [decimalRate, periodicRate, periods, periodFactor].map((rule) => rule(setting));
  if (!hasSimplePart(setting)) return [...opening, growthFactor(setting)];
  const withPart: StepRule = {
    ...growthFactor(setting),
    task: 'Find the growth factor',
    sentence: 'Compound the whole periods, then add simple interest for the part.',
    picture: undefined,
    symbols: undefined,
    line: times(power('periodFactor', 'wholePeriods'), plus(1, times('periodicRate', 'partPeriod'))),
  };
  return [...opening, wholePeriods, partPeriod, withPart];
}
