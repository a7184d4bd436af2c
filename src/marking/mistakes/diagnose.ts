import { frequencyOf } from '../../problem/givens/givens';
import { asStated } from '../../problem/solution/plan';
import { explain, showsNoLine, type Solution, type Step } from '../../problem/solution/solution';
import { spellOut } from '../../text/evaluate';
import { frequencyName } from '../../text/format';
import type { Mistake } from './mistake';
import { inNumbersAlone, type Spoiled } from './spoil';

export interface Diagnosis {
  mistake: Mistake;
  feedback: string;
  /** The spoiled step as it was worked, and as it should have been. */
  wrongStep: Step;
  rightStep: Step;
  /** False where the step would show only a figure that the feedback already quotes. */
  showsInFormula: boolean;
}

export function explainAttempt({ plan }: Pick<Spoiled, 'plan'>): Solution {
  return explain(inNumbersAlone(plan), false);
}

/** Words a slip in the problem's own numbers. */
export function diagnose(solution: Solution, spoiled: Spoiled, attempt: Solution = explainAttempt(spoiled)): Diagnosis {
  const [wrongStep, rightStep] = [attempt, solution].map(({ steps }) => steps.find(({ id }) => id === spoiled.step));
  if (!wrongStep || !rightStep) throw new Error(`The mistake “${spoiled.mistake.id}” spoils no step.`);
  const quoted = {
    wrong: wrongStep.shown,
    right: rightStep.shown,
    wrongFrequency: frequencyName(frequencyOf(spoiled.plan.problem.givens)),
  };
  const scope = spoiled.slip.misread ? asStated(solution.plan) : rightStep.scope;
  const feedback = solution.say(spoiled.slip.feedback ?? spoiled.mistake.feedback, quoted, scope);
  // A misread problem may have other steps altogether, which would not line up with the right one.
  const linesUp =
    !spoiled.slip.misread || (spoiled.slip.step === rightStep.rule.id && isSameLine(wrongStep, rightStep));
  return {
    mistake: spoiled.mistake,
    feedback,
    showsInFormula: linesUp && !showsNoLine(wrongStep.rule),
    wrongStep,
    rightStep,
  };
}

function isSameLine(one: Step, other: Step): boolean {
  return spellOut(one.rule.line) === spellOut(other.rule.line);
}
