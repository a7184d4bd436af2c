import type { JSX } from 'preact';
import { GENERAL, type MistakeName } from '../../../marking/diagnosis/cause';
import { CATALOGUE } from '../../../marking/mistakes/catalogue';
import { diagnose } from '../../../marking/mistakes/diagnose';
import { spoil } from '../../../marking/mistakes/spoil';
import type { Step, Solution } from '../../../problem/solution/solution';
import { Local } from '../../../ui/currency/Local';
import { Formula } from '../../../ui/maths/Formula';

export function slipNamed(id: string | undefined): MistakeName | undefined {
  return [...CATALOGUE, ...Object.values(GENERAL)].find((each) => each.id === id);
}

/** Sets a slip beside the step where it is made. One that has no step of its own goes with the last. */
export function SlipWarning({
  id,
  solution,
  step,
}: {
  id: string;
  solution: Solution;
  step: Step;
}): JSX.Element | null {
  const catalogued = CATALOGUE.filter((mistake) => mistake.id === id);
  const mistake = slipNamed(id);
  const [spoiled] = spoil(solution.plan, { asked: solution.plan.results[0], places: 2 }, catalogued);
  if (!mistake || step.id !== (spoiled?.step ?? solution.steps.at(-1)?.id)) return null;
  const diagnosis = spoiled && diagnose(solution, spoiled);
  return (
    <div class="feedback verdict-wrong">
      <p>
        <b class="verdict">{`A common slip: ${mistake.name}.`}</b> <Local>{diagnosis?.feedback ?? mistake.tell}</Local>
      </p>
      {diagnosis?.showsInFormula && <Formula step={diagnosis.wrongStep} />}
    </div>
  );
}
