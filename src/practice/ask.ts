import { planFor } from '../working/plan';
import type { Problem } from '../working/problem';
import type { Sentence } from '../working/step-rule';
import { explain } from '../working/working';
import { precisionAsked } from './answer-words';
import { askedStep, type NumberQuestion } from './question';

const USUAL_PLACES = 2;
/** Any less, and the goal would be missed or the debt not cleared. */
const MAY_ROUND_UP: Problem['unknown'][] = ['principal', 'deposit', 'payment', 'years'];

/** Poses a problem, to be answered with its unknown. Throws NoAnswer. */
export function ask(
  problem: Problem,
  prompt: Sentence = '',
  differences: Partial<NumberQuestion> = {},
): NumberQuestion {
  const working = explain(planFor(problem));
  const question: NumberQuestion = {
    kind: 'number',
    prompt: working.say(prompt),
    label: '',
    working,
    asked: working.plan.results[0],
    places: problem.places ?? USUAL_PLACES,
    mayRoundUp: MAY_ROUND_UP.includes(problem.unknown),
    ...differences,
  };
  const { rule, title, scope } = askedStep(question);
  const name = scope.label ? working.say(rule.title, {}, scope) : title;
  const unit = { percent: ' in percent', years: ' in years' }[rule.unit as string] ?? '';
  return { ...question, label: question.label || `${name}${unit}, ${precisionAsked(question)}` };
}
