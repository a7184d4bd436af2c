import type { Decimal } from '../../calc/decimal';
import { periodicRateOf, type Account } from '../../calc/growth';
import { isInStep, periodicRate } from './growth';
import { asPercent, ln, minus, over, plus, power, times, type Line } from './line';
import type { Name } from './names';
import { isFalling, type Setting } from './setting';
import type { FigureOf, Sentence, StepRule } from './step-rule';

// Steps shared by the solutions that go backwards from a goal, to a rate or a time.

export function growthNeeded(setting: Setting): StepRule {
  return {
    id: 'growthFactor',
    title: isFalling(setting) ? 'Share left' : 'Growth factor',
    task: isFalling(setting) ? 'Find the share that is left' : 'Find how much it must grow',
    picture: 'growthNeeded',
    sentence({ amount, principal }) {
      if (setting.isStage) return `Divide the goal, ${amount}, by the balance that this stage opens with.`;
      if (isFalling(setting)) return `Divide the later value, ${amount}, by the starting value, ${principal}.`;
      return `Divide the final amount, ${amount}, by the principal, ${principal}. This is the growth factor.`;
    },
    symbols: 'A / P',
    line: over('amount', 'principal'),
    unit: 'number',
  };
}

export function periodicRateFromFactor(setting: Setting): StepRule {
  return {
    id: 'periodicRate',
    title: ({ period }) => `Rate per ${period}`,
    task: isFalling(setting) ? 'Take that from 1' : 'Take away the 1',
    sentence: ({ period }) => `What is left is one ${period}’s rate of ${isFalling(setting) ? 'loss' : 'interest'}.`,
    picture: 'onePeriod',
    symbols: 'r / n',
    line: isFalling(setting) ? minus(1, 'periodFactor') : minus('periodFactor', 1),
    unit: 'number',
  };
}

export const annualRate: StepRule = {
  id: 'rate',
  title: 'Annual rate',
  task: 'Turn it into a yearly rate',
  sentence: 'Multiply by the number of periods in a year, and write it as a percentage.',
  picture: 'shareOfYear',
  symbols: 'r',
  line: asPercent(times('periodicRate', 'n')),
  unit: 'percent',
};

/** From the rate for one payment's period, whatever the compounding. */
export function annualRateFromPeriodic(setting: Setting): StepRule {
  if (isInStep(setting)) return annualRate;
  const factor = plus(1, 'periodicRate');
  const line =
    setting.givens.n === 'continuous'
      ? times(ln(factor), 'per')
      : times(minus(power(factor, over('per', 'n')), 1), 'n');
  return {
    ...annualRate,
    sentence: ({ n, period }) => `Find the annual rate, compounded ${n}, that earns that much in a ${period}.`,
    picture: undefined,
    line: asPercent(line),
  };
}

interface RateSearch {
  /** What the line must come to, and the line, with `i` for the rate. */
  equals: Name;
  line: Line;
  sentence: Sentence;
  /** The annual rate, for an account that compounds once for each payment. */
  find: (account: Omit<Account, 'rate'>, figureOf: FigureOf) => Decimal;
}

export function searchedRate(setting: Setting, { equals, line, sentence, find }: RateSearch): StepRule {
  const search = (figureOf: FigureOf): Decimal => {
    const n = figureOf('per').toNumber();
    const { timing } = setting.givens;
    const account = { principal: figureOf('principal'), n, years: figureOf('periods').div(n), timing };
    return periodicRateOf({ n, rate: find(account, figureOf) });
  };
  return {
    ...periodicRate(setting),
    task: ({ period }) => `Search for one ${period}’s rate`,
    sentence,
    picture: 'trialRates',
    symbols: 'i',
    line,
    search: { equals, find: search },
  };
}

export function periodsNeeded(setting: Setting): StepRule {
  return {
    id: 'periods',
    title: 'Number of periods',
    task: ({ period }) => `Count the ${period}s that it takes`,
    sentence: isFalling(setting)
      ? 'Logarithms count how many periods of loss leave that share.'
      : 'Logarithms count how many periods of growth make up the growth factor.',
    picture: 'equalSteps',
    symbols: isInStep(setting) ? 'n t' : 'N',
    line: over(ln('growthFactor'), ln('periodFactor')),
    unit: 'number',
    counts: 'periods',
  };
}

export function yearsNeeded(setting: Setting): StepRule {
  return {
    id: 'years',
    title: 'Time',
    task: 'Turn that into years',
    sentence: 'Divide by the number of periods in a year.',
    picture: 'timeToGoal',
    symbols: 't',
    line: over('periods', isInStep(setting) ? 'n' : 'per'),
    unit: 'years',
  };
}
