import { roundTo } from '../../calc/decimal';
import { isRight } from '../../marking/verdict/accept';
import { solutionSteps, type Question } from '../../marking/verdict/question';
import { valueIn } from '../../problem/solution/plan';
import type { Step } from '../../problem/solution/solution';

/** Whether a student who sees this step worked has only to copy the answer from it. */
export function givesAway(question: Question, step: Step): boolean {
  const steps = solutionSteps(question);
  const isFrom = (id?: string): boolean => steps.indexOf(step) >= steps.findIndex((each) => each.id === id);
  if (question.kind === 'choice')
    return isFrom((question.options.find((option) => option.isRight)?.step ?? steps.at(-1))?.id);
  const value = roundTo(valueIn(question.solution.plan.values, step.id), question.places);
  return isFrom(question.asked) || isRight(question, { value });
}
