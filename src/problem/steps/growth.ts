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
    sentence: ({ rate }) => `Percent means “out of a hundred”, so divide ${rate} by 100.`,
    symbols: givens.apy ? 'APY' : 'r',
    line: over('rate', 100),
    unit: 'number',
  };
}

export function periodicRate(setting: Setting): StepRule {
  const rule: StepRule = {
    id: 'periodicRate',
    title: ({ period }) => `Rate per ${period}`,
    sentence: 'The rate is for a whole year, so divide it by the number of periods in a year.',
    symbols: 'r / n',
    line: over('decimalRate', 'n'),
    unit: 'number',
  };
  if (isInStep(setting)) return rule;
  const converted = (sentence: StepRule['sentence'], factor: Line): StepRule => ({
    ...rule,
    sentence,
    symbols: 'i',
    line: minus(factor, 1),
  });
  if (setting.givens.apy)
    return converted(
      ({ period }) => `An APY is a whole year’s growth. A root finds what one ${period} earns.`,
      power(plus(1, 'decimalRate'), over(1, 'per')),
    );
  if (setting.givens.n === 'continuous')
    return converted(
      ({ per, period }) => `Compounding is continuous, but money moves ${per}. Find what one ${period} earns.`,
      exp(over('decimalRate', 'per')),
    );
  return converted(
    ({ n, per, period }) => `Interest is compounded ${n}, but money moves ${per}. Find what one ${period} earns.`,
    power(plus(1, over('decimalRate', 'n')), over('n', 'per')),
  );
}

export function periods(setting: Setting): StepRule {
  const isPlain = isInStep(setting);
  return {
    id: 'periods',
    title: 'Number of periods',
    sentence({ period, term }) {
      if (!isPlain) return `Money moves every ${period} for ${term}. Count how many times.`;
      return `${isFalling(setting) ? 'Value is lost' : 'Interest is added'} every ${period} for ${term}. Count how many times.`;
    },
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
  const rule = { id: 'periodFactor', symbols: periodFactorSymbols(setting), unit: 'number' } as const;
  if (isFalling(setting))
    return {
      ...rule,
      title: ({ period }) => `Share kept each ${period}`,
      sentence: ({ period }) => `The 1 is the whole value. Take away that ${period}’s loss.`,
      line: minus(1, 'periodicRate'),
    };
  return {
    ...rule,
    title: ({ period }) => `Growth in one ${period}`,
    sentence: ({ period }) => `The 1 keeps the balance. The rate adds that ${period}’s interest.`,
    line: plus(1, 'periodicRate'),
  };
}

export function growthFactor(setting: Setting): StepRule {
  return {
    id: 'growthFactor',
    title: isFalling(setting) ? 'Share left' : 'Growth factor',
    sentence: `That ${isFalling(setting) ? 'loss' : 'growth'} happens once a period, so raise it to the number of periods.`,
    symbols: `(${periodFactorSymbols(setting)})^${isInStep(setting) ? '(n t)' : 'N'}`,
    line: power('periodFactor', 'periods'),
    unit: 'number',
  };
}

export const wholePeriods: StepRule = {
  id: 'wholePeriods',
  title: 'Whole periods',
  sentence: 'Only whole periods are compounded. Leave off the fraction.',
  line: floor('periods'),
  unit: 'number',
  counts: 'periods',
};

export const partPeriod: StepRule = {
  id: 'partPeriod',
  title: 'Part period',
  sentence: ({ period }) => `What is left is part of a ${period}, and earns simple interest.`,
  line: minus('periods', 'wholePeriods'),
  unit: 'number',
};

function continuousSteps(setting: Setting): StepRule[] {
  const exponent: StepRule = {
    id: 'exponent',
    title: 'Rate times years',
    sentence: 'Continuous compounding has no periods to count. Multiply the rate by the term in years.',
    symbols: 'r t',
    line: times('decimalRate', termInYears(setting.givens)),
    unit: 'number',
  };
  const factor = isFalling(setting)
    ? { sentence: 'Raise the constant e to minus that power.', symbols: 'e^(-r t)', line: exp(negative('exponent')) }
    : { sentence: 'Raise the constant e to that power.', symbols: 'e^(r t)', line: exp('exponent') };
  return [decimalRate(setting), exponent, { ...growthFactor(setting), ...factor }];
}

export function growthSteps(setting: Setting): StepRule[] {
  const { givens } = setting;
  if (!hasPayments(setting) && givens.apy)
    return [
      decimalRate(setting),
      {
        ...growthFactor(setting),
        sentence: ({ term }) => `An APY already includes the compounding, so apply it once a year, for ${term}.`,
        symbols: '(1 + APY)^t',
        line: power(plus(1, 'decimalRate'), termInYears(givens)),
      },
    ];
  if (!hasPayments(setting) && givens.n === 'continuous') return continuousSteps(setting);

  const opening = [decimalRate, periodicRate, periods, periodFactor].map((rule) => rule(setting));
  if (!hasSimplePart(setting)) return [...opening, growthFactor(setting)];
  const withPart: StepRule = {
    ...growthFactor(setting),
    sentence: 'Compound the whole periods, then add simple interest for the part.',
    symbols: undefined,
    line: times(power('periodFactor', 'wholePeriods'), plus(1, times('periodicRate', 'partPeriod'))),
  };
  return [...opening, wholePeriods, partPeriod, withPart];
}
