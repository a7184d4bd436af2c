import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Example } from '../../problem/link/example';
import { choiceFault, linkFault, type Texts } from '../../text/query';
import { Notices } from '../../ui/display/Notices';
import { useAddressOf, writeAddress } from '../../ui/state/use-address';
import { useLinkedTexts, type LinkedTexts } from '../../ui/state/use-linked-texts';
import { onDemand, useFetched } from '../../ui/waiting/on-demand';
import { Presentation } from './Presentation';
import { useLiveExample } from './use-live-example';
import { useStepEntries } from './use-step-entries';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck?: boolean;
  children?: ComponentChildren;
}

const MODES = { worked: 'Worked', steps: 'Fill in the steps', present: 'Projector' };

const stepFields = onDemand(() => import('../../ui/answer/StepFields'));

export function ExamplePage(props: Props): JSX.Element {
  return <ExampleView {...props} linked={useLinkedTexts(props.example.givens)} />;
}

export function ExampleView({
  example,
  hasSourceCheck,
  children,
  linked,
}: Props & { linked: LinkedTexts }): JSX.Element {
  const { texts, change, isEdited, faultsIn } = linked;
  const linkedLeave = /^\d{1,2}$/.test(texts.leave ?? '') ? texts.leave : undefined;
  const left = texts.mode ? 0 : Number(linkedLeave ?? example.leave);
  // The steps left for the learner are the last ones, so the extra steps after the answer are dropped.
  const shown = useMemo(
    () => (left > 0 ? { ...example, extras: [], misprints: undefined } : example),
    [example, left > 0],
  );
  const live = useLiveExample(shown, texts);
  const [entries, setEntries] = useStepEntries(example.slug);
  // New givens make a new exercise. What was typed stays, and its marks go.
  const changeGivens = (changes: Texts): void => {
    change(changes);
    if (Object.keys(entries.checked).length > 0) setEntries({ ...entries, checked: {} });
  };
  const mode = texts.mode === 'steps' || texts.mode === 'present' ? texts.mode : undefined;
  const Fields = useFetched(stepFields, mode === 'steps' || left > 0)?.StepFields;
  // Whoever reads on may want to fill in the steps, and may have no connection by then.
  useEffect(() => addEventListener('scroll', stepFields.fetch, { once: true }), []);
  const view = { mode, leave: linkedLeave, slip: texts.slip };
  useAddressOf({ ...live.changes, ...view }, isEdited);

  const isPresenting = mode === 'present';
  useLayoutEffect(() => void document.documentElement.toggleAttribute('data-presenting', isPresenting), [isPresenting]);

  function switchTo(next: string): void {
    const nextMode = next === 'worked' ? undefined : next;
    if (nextMode !== mode) writeAddress({ ...live.changes, ...view, mode: nextMode }, 'pushState');
    change({ mode: nextMode });
  }

  if (isPresenting)
    return <Presentation live={live} slip={texts.slip} onChange={changeGivens} onExit={() => switchTo('worked')} />;
  const leave = mode === 'steps' ? Infinity : left;
  const leaveFaults =
    texts.leave === linkedLeave ? [] : [linkFault('leave', texts.leave, 'Use a whole number of steps.')];
  return (
    <>
      <Notices
        notices={[
          ...faultsIn(live.errors),
          ...(isEdited ? [] : live.unused),
          ...choiceFault(texts, 'mode', Object.keys(MODES)),
          ...leaveFaults,
        ]}
      />
      <div class="tabs" role="group" aria-label="How to show this example">
        {Object.entries(MODES).map(([value, label]) => (
          <button type="button" aria-pressed={value === (mode ?? 'worked')} onClick={() => switchTo(value)}>
            {label}
          </button>
        ))}
      </div>
      {!mode && live.solution && (
        <label class="leave needs-script screen-only">
          Steps left for the learner{' '}
          <select
            name="leave"
            value={Math.min(leave, live.solution.steps.length)}
            onInput={(event) => change({ leave: event.currentTarget.value })}
          >
            <option value="0">None</option>
            {live.solution.steps.map((_, index) => (
              <option value={index + 1}>{index === 0 ? 'The last' : `The last ${index + 1}`}</option>
            ))}
          </select>
        </label>
      )}
      <WorkedExample
        isWide
        live={live}
        onChange={changeGivens}
        view={view}
        anchor="step"
        fading={leave > 0 ? { leave, entries, onEntries: setEntries, Fields } : undefined}
        sourceCheck={hasSourceCheck && leave === 0 && children}
      />
    </>
  );
}
