import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { choiceFault } from '../../address/query';
import type { Texts } from '../../notation/givens';
import { Local } from '../currency/Local';
import { Notices } from '../parts/Notices';
import { useAddressOf, writeAddress } from '../parts/use-address';
import { useLinkedTexts } from '../parts/use-linked-texts';
import type { Example } from './example';
import { StepFields } from '../practice/StepFields';
import { Presentation } from './Presentation';
import { useLiveExample } from './use-live-example';
import { useStepEntries } from './use-step-entries';
import { ExampleGivens, ExampleTools, WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck: boolean;
  children?: ComponentChildren;
}

const MODES = { worked: 'Worked', steps: 'Fill in the steps', present: 'Projector' };

export function ExamplePage({ example, hasSourceCheck, children }: Props): JSX.Element {
  const { texts, change, isEdited, faultsIn } = useLinkedTexts(example.givens);
  const live = useLiveExample(example, texts);
  const [entries, setEntries] = useStepEntries(example.slug);
  // New givens make a new exercise. What was typed stays, and its marks go.
  const changeGivens = (changes: Texts): void => {
    change(changes);
    setEntries({ ...entries, checked: {} });
  };
  const mode = texts.mode === 'steps' || texts.mode === 'present' ? texts.mode : undefined;
  useAddressOf({ ...live.changes, mode }, isEdited);

  const presented = mode === 'present' ? live.working : undefined;
  useLayoutEffect(
    () => void document.documentElement.toggleAttribute('data-presenting', presented !== undefined),
    [presented],
  );

  function switchTo(next: string): void {
    const nextMode = next === 'worked' ? undefined : next;
    if (nextMode !== mode) writeAddress({ ...live.changes, mode: nextMode }, 'pushState');
    change({ mode: nextMode });
  }

  if (presented) return <Presentation story={live.story} working={presented} onExit={() => switchTo('worked')} />;
  return (
    <>
      <Notices notices={[...faultsIn(live.errors), ...choiceFault(texts, 'mode', Object.keys(MODES))]} />
      <div class="tabs" role="group" aria-label="How to show this example">
        {Object.entries(MODES).map(([value, label]) => (
          <button type="button" aria-pressed={value === (mode ?? 'worked')} onClick={() => switchTo(value)}>
            {label}
          </button>
        ))}
      </div>
      {mode === 'steps' ? (
        <>
          <ExampleGivens live={live} onChange={changeGivens} />
          <ExampleTools live={live} onChange={changeGivens} mode={mode} />
          {live.working ? (
            <StepFields
              id="answer"
              working={live.working}
              steps={live.working.steps}
              entries={entries}
              onChange={setEntries}
            />
          ) : (
            <p>
              <Local>{live.summary}</Local>
            </p>
          )}
        </>
      ) : (
        <WorkedExample live={live} onChange={changeGivens} anchor="step" sourceCheck={hasSourceCheck && children} />
      )}
    </>
  );
}
