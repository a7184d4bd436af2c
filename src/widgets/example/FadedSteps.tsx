import type { ComponentChildren, JSX } from 'preact';
import { plainFormula, type Step, type Working } from '../../working/working';
import { Results } from '../parts/Results';
import { StepFields, type StepEntries } from '../practice/StepFields';

export interface Fading {
  /** How many of the last steps are left for the learner. */
  leave: number;
  entries: StepEntries;
  onEntries: (entries: StepEntries) => void;
  /** Its steps are not the page's own answer, as in a lesson. */
  isHelp?: boolean;
}

interface Props extends Fading {
  working: Working;
  anchor: string;
  action: (number: number) => ComponentChildren;
  note: (step: Step) => ComponentChildren;
}

/** The first steps worked, and the rest to fill in. */
export function FadedSteps({ working, leave, entries, onEntries, ...rest }: Props): JSX.Element {
  const given = Math.max(0, working.steps.length - leave);
  return (
    <>
      <StepFields
        {...rest}
        id={`${rest.anchor}-answer`}
        working={working}
        steps={working.steps}
        given={given}
        entries={entries}
        onChange={onEntries}
        concludes
      />
      {import.meta.env.SSR && (
        <noscript>
          {working.steps.slice(given).map((step) => (
            <p>{`${step.title}: ${plainFormula(step)}`}</p>
          ))}
          <Results results={working.results.map(({ id, title, shown }) => ({ name: id, label: title, text: shown }))} />
        </noscript>
      )}
    </>
  );
}
