import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { choiceFault, toQuery } from '../../address/query';
import { loadMethod } from '../../working/load-method';
import type { Method } from '../../working/plan';
import { Notices } from '../parts/Notices';
import { useAddressOf, writeAddress } from '../parts/use-address';
import { useLinkedTexts } from '../parts/use-linked-texts';
import { WhenLoaded } from '../parts/WhenLoaded';
import { useLiveExample, type Example } from './example';
import { FillInSteps, type Entries } from './FillInSteps';
import { Presentation } from './Presentation';
import { ExampleGivens, ExampleTools, WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck: boolean;
  children?: ComponentChildren;
}

const MODES = { worked: 'Worked', steps: 'Fill in the steps', present: 'Projector' };

function Addressed({ example, method, hasSourceCheck, children }: Props & { method: Method }): JSX.Element {
  const { texts, change, isEdited, faultsIn } = useLinkedTexts(example.givens);
  const live = useLiveExample(example, method, texts);
  // Kept here, so that a look at the worked steps does not lose them.
  const [entries, setEntries] = useState<Entries>({});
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
      <Notices notices={[...faultsIn(live.reading.errors), ...choiceFault(texts, 'mode', Object.keys(MODES))]} />
      <div class="tabs" role="group" aria-label="How to show this example">
        {Object.entries(MODES).map(([value, label]) => (
          <button type="button" aria-pressed={value === (mode ?? 'worked')} onClick={() => switchTo(value)}>
            {label}
          </button>
        ))}
      </div>
      {mode === 'steps' ? (
        <>
          <ExampleGivens live={live} onChange={change} />
          <ExampleTools live={live} onChange={change} mode={mode} />
          {live.working ? (
            <FillInSteps key={toQuery(live.changes)} working={live.working} entries={entries} onChange={setEntries} />
          ) : (
            <p>{live.summary}</p>
          )}
        </>
      ) : (
        <WorkedExample live={live} onChange={change} anchor="step" sourceCheck={hasSourceCheck && children} />
      )}
    </>
  );
}

export function ExamplePage(props: Props): JSX.Element {
  return (
    <WhenLoaded id={props.example.method} load={loadMethod}>
      {(method) => <Addressed {...props} method={method} />}
    </WhenLoaded>
  );
}
