import { Decimal } from '../../calc/decimal';
import { periodsIn, periodsPerYear, wholePeriodsToReach } from '../../calc/growth';
import { NoAnswer } from '../../calc/limits';
import { paymentsNeeded } from '../../calc/loan';
import { lastOf } from '../../calc/stages';
import { capitalise } from '../../text/capitalise';
import { countOf, formatNumber, formatTime, periodName } from '../../text/format';
import { followedBy, operandsOf, renamed, type Draft } from '../steps/draft';
import { lone, times } from '../steps/line';
import type { StepRule } from '../steps/step-rule';
import type { Calculated, Finding, Problem, Way } from './kind';

type Count = (periods: Decimal) => Decimal;

/** A time may be given as the first whole period that does what `goal` says. `count` rounds the periods up. */
export function wholePeriodWays({ stages }: Pick<Calculated, 'stages'>, count: Count, goal: string): Way[] {
  const last = lastOf(stages);
  if (last.simple || (last.n === 'continuous' && !last.deposit)) return [];
  const per = periodsPerYear(last);
  const periods = count(periodsIn(last));
  const value = last.start.plus(periods.div(per));
  const period = periodName(per);
  const counted = last.start.isZero() && per > 1 ? `${formatNumber(periods)} ${period}s` : formatTime(value);
  return [{ work: () => value, says: `${counted}, the first whole ${period} ${goal}` }];
}

function periodsAYear({ stages }: Calculated): number {
  const per = periodsPerYear(stages[0]);
  if (stages.every((stage) => periodsPerYear(stage) === per)) return per;
  throw new NoAnswer('The periods change length part-way, so they cannot be counted. Find the time instead.');
}

function stepsToCount(inYears: Draft, per: number, noun: string, count: Count): Draft {
  // Most solutions count the periods on their way to the years, and can stop there.
  const [counted, last] = inYears.steps.slice(-2);
  const hasCount =
    counted?.id === 'periods' &&
    last !== undefined &&
    operandsOf(last.rule).every((name) => ['periods', 'n', 'per'].includes(name));
  const whole: StepRule = {
    id: 'wholeCount',
    title: `Whole ${noun}s needed`,
    task: `Round up to whole ${noun}s`,
    picture: 'timeToGoal',
    sentence: `${hasCount ? '' : `Count the ${noun}s in that time. `}Part of a ${noun} is not enough.`,
    line: hasCount ? lone('periods') : times('years', 'per'),
    adjust: count,
    shows: 'arrow',
    unit: 'number',
    counts: 'periods',
    isWhole: true,
  };
  const steps = hasCount ? inYears.steps.slice(0, -1) : inYears.steps;
  const scope = { ...inYears.scope, givens: { ...inYears.scope.givens, per } };
  const before = renamed({ ...inYears, steps, scope }, 'periods', 'exactPeriods');
  return {
    ...renamed(followedBy(before, [whole], { supplied: { per: new Decimal(per) } }), 'wholeCount', 'periods'),
    results: ['periods'],
    conclusion: ({ wholeCount }, figureOf) =>
      `It takes ${countOf(wholeCount, `${noun}s`)}${per === 1 ? '' : `, which is ${formatTime(figureOf('wholeCount').div(per))}`}.`,
  };
}

/** Asks for the whole periods in the time that `years` finds. With a `payment` to call them, it counts those. */
export function inWholePeriods(years: Finding, payment?: string): Finding {
  const count: Count = payment ? paymentsNeeded : wholePeriodsToReach;
  const inYears = (problem: Problem): Problem => ({ ...problem, unknown: 'years' });
  const nouns = `${payment ?? 'period'}s`;
  return {
    ...years,
    result: `${capitalise(nouns)} needed`,
    question: `How many whole ${nouns} does it take?`,
    solve(problem) {
      const calculated = years.solve(inYears(problem));
      return { ...calculated, answer: count(calculated.answer.times(periodsAYear(calculated))) };
    },
    steps(problem) {
      const per = periodsAYear(years.solve(inYears(problem)));
      return stepsToCount(years.steps(inYears(problem)), per, payment ?? periodName(per), count);
    },
    formula(problem, calculated) {
      const [time, per] = [years.formula(inYears(problem), calculated), periodsAYear(calculated)];
      const periods = time?.endsWith(`/${per}`) ? time.slice(0, time.lastIndexOf('/')) : `(${time})*${per}`;
      // Rounded first, or a hair over a whole number would count as one more.
      return time && `ROUNDUP(ROUND(${periods},${payment ? 2 : 8}),0)`;
    },
    conventions: undefined,
    safeSide: undefined,
  };
}
