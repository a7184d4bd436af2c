import type { ComponentChildren, JSX } from 'preact';
import type { SourceCheck } from '../../problem/link/example';
import { plainFormula, type Solution, type Step } from '../../problem/solution/solution';
import type { StepEntries } from '../../course/practice/step-entries';
import type { StepFields } from '../../ui/answer/StepFields';
import { asResult, Results } from '../../ui/display/Results';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';
import { StepPicture } from '../../ui/step-pictures/StepPicture';
import { useFollowing } from '../../ui/waiting/use-following';
import { MisprintNote } from './SourceNotes';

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

interface Props {
  solution: Solution;
  anchor: string;
  misprints?: SourceCheck['misprints'];
  fading?: Fading;
  opens?: string[];
}

interface Parts extends Pick<Props, 'solution' | 'anchor'> {
  isFolded: (step: Step) => boolean;
  note: (step: Step) => ComponentChildren;
  picture: (step: Step, asked?: string[]) => ComponentChildren;
}

function WorkedSteps({ solution: { steps, plan }, anchor, isFolded, note, picture }: Parts): JSX.Element {
  const comparesFrom = plan.problem.extras?.includes('simple')
    ? steps.findIndex(({ id }) => id === 'simpleInterest')
    : steps.length;
  const shared = {
    ...{ anchor, picture },
    isQuiet: (step: Step) => step.isIdle && !note(step),
    body: (step: Step) => (
      <>
        <Formula step={step} />
        {note(step)}
      </>
    ),
  };
  return (
    <>
      <Steps {...shared} steps={steps.slice(0, comparesFrom)} isFolded={isFolded} />
      {comparesFrom < steps.length && (
        <details class="example-fold">
          <summary>Compare with simple interest</summary>
          <Steps {...shared} steps={steps.slice(comparesFrom)} start={comparesFrom + 1} />
        </details>
      )}
    </>
  );
}

/** The first steps worked, and the rest to fill in. */
function FadedSteps({ solution, leave, entries, onEntries, Fields, ...rest }: Parts & Fading): JSX.Element {
  const { steps, results } = solution;
  const given = Math.max(0, steps.length - leave);
  const isGiven = (step: Step): boolean => steps.indexOf(step) < given;
  const asked = steps.slice(given).map(({ id }) => id);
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
        <Steps
          steps={steps}
          anchor={rest.anchor}
          isFolded={(step) => isGiven(step) && rest.isFolded(step)}
          isQuiet={(step) => isGiven(step) && step.isIdle}
          body={(step) => isGiven(step) && <Formula step={step} />}
          picture={(step) => isGiven(step) && rest.picture(step, asked)}
        />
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

export function ExampleSteps({ solution, anchor, misprints, fading, opens }: Props): JSX.Element {
  const drawn = useFollowing(solution);
  const parts: Parts = {
    ...{ solution, anchor },
    isFolded: ({ id }) => opens?.includes(id) === false,
    note({ id }) {
      const misprint = misprints?.[id];
      return misprint && <MisprintNote {...misprint} />;
    },
    picture: ({ id }, asked) => <StepPicture solution={drawn} id={id} asked={asked} />,
  };
  return fading ? <FadedSteps {...parts} {...fading} /> : <WorkedSteps {...parts} />;
}
