import type { ComponentChildren, JSX } from 'preact';
import { plainFormula, type Solution, type Step } from '../../problem/solution/solution';
import type { StepEntries } from '../../ui/answer/step-entries';
import type { StepFields } from '../../ui/answer/StepFields';
import { asResult, Results } from '../../ui/display/Results';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';
export interface Fading {
  /** How many of the last steps are left for the learner. */
  leave: number;
  entries: StepEntries;
  onEntries: (entries: StepEntries) => void;
  /** Its steps are not the page's own answer, as in a lesson. */
  isHelp?: boolean;
  /** The fields bring all of marking with them, so a page may fetch them late. Until then the steps have none. */
  Fields?: typeof StepFields;
}

interface Props extends Fading {
  solution: Solution;
  anchor: string;
  action: (number: number) => ComponentChildren;
  note: (step: Step) => ComponentChildren;
}

/** The first steps worked, and the rest to fill in. */
export function FadedSteps({ solution, leave, entries, onEntries, Fields, ...rest }: Props): JSX.Element {
  const { steps, results } = solution;
  const given = Math.max(0, steps.length - leave);
  return (
    <>
      {Fields ? (
        <Fields
          {...rest}
          {...{ solution, steps, given, entries }}
          id={`${rest.anchor}-answer`}
          onChange={onEntries}
          concludes
        />
      ) : (
        <Steps {...rest} steps={steps} body={(step) => steps.indexOf(step) < given && <Formula step={step} />} />
      )}
      {import.meta.env.SSR && (
        <noscript>
          {steps.slice(given).map((step) => (
            <p>{`${step.title}: ${plainFormula(step)}`}</p>
          ))}
          <Results results={results.map(asResult)} />
        </noscript>
      )}
    </>
  );
}
