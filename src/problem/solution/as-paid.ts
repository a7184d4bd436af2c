import { toCents } from '../../calc/decimal';
import { stagesOf, termOfStages, type Stages } from '../../calc/stages';
import type { Calculated, Problem } from '../kinds/kind';
import { changesOf, isRepaid } from '../steps/setting';

/** Whether the answer is a sum to pay in, which in real life is a whole number of cents. */
export function solvesForSumPaid(problem: Problem): boolean {
  return !isRepaid(problem) && (problem.unknown === 'principal' || problem.unknown === 'deposit');
}

/** The money's history with the answer as it would be paid. Throws NoAnswer. */
export function stagesAsPaid(problem: Problem, { answer, stages }: Calculated): Stages {
  if (!solvesForSumPaid(problem)) return stages;
  return stagesOf(
    { ...stages[0], years: termOfStages(stages), [problem.unknown]: toCents(answer) },
    changesOf(problem),
  );
}
