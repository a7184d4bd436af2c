import { UNITS_PER_YEAR } from '../../text/book-forms';
import { followedBy } from '../steps/draft';
import { times } from '../steps/line';
import type { StepRule } from '../steps/step-rule';
import type { Finding, Problem } from './kind';

/** Asks for the time that `years` finds, in months or days. Unlike a count of whole periods, it may have a fraction. */
export function inUnit(years: Finding, unit: 'months' | 'days'): Finding {
  const [id, perYear] = [`in-${unit}` as const, UNITS_PER_YEAR[unit]];
  const inYears = (problem: Problem): Problem => ({ ...problem, unknown: 'years' });
  const step: StepRule = {
    id,
    title: `Time in ${unit}`,
    task: `Turn that into ${unit}`,
    sentence: `A year has ${perYear} ${unit}.`,
    line: times('years', perYear),
    unit: 'number',
    counts: unit,
  };
  return {
    ...years,
    result: `Time in ${unit}`,
    question: `What is the time in ${unit}?`,
    solve(problem) {
      const calculated = years.solve(inYears(problem));
      return { ...calculated, answer: calculated.answer.times(perYear) };
    },
    steps: (problem) => ({
      ...followedBy(years.steps(inYears(problem)), [step]),
      results: [id],
      conclusion: (words) => `It takes ${words[id]} ${unit}.`,
    }),
    formula(problem, calculated) {
      const time = years.formula(inYears(problem), { ...calculated, answer: calculated.answer.div(perYear) });
      return time && `(${time})*${perYear}`;
    },
    conventions: (problem, calculated) =>
      (years.conventions?.(inYears(problem), calculated) ?? []).map((way) => ({
        ...way,
        work: () => way.work()?.times(perYear),
      })),
  };
}
