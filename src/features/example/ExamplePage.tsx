import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Example } from '../../problem/link/example';
import { choiceFault, linkFault, type Texts } from '../../text/query';
import { Fresh } from '../../ui/currency/Local';
import { Notices } from '../../ui/display/Notices';
import { useAddressOf, writeAddress } from '../../ui/state/use-address';
import { useLinkedTexts, type LinkedTexts } from '../../ui/state/use-linked-texts';
import { onDemand, useFetched } from '../../ui/waiting/on-demand';
import { ExampleTables } from './ExampleTables';
import { SimilarProblem } from './SimilarProblem';
import { SourceLine } from './SourceNotes';
import { TeacherMenu } from './TeacherMenu';
import { useLiveExample } from './use-live-example';
import { useStepEntries } from './use-step-entries';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  /** Every figure that its source printed, in a table. */
  children?: ComponentChildren;
}

const MODES = ['worked', 'steps', 'present'];

const stepFields = onDemand(() => import('../../ui/answer/StepFields'));
const projector = onDemand(() => import('./projector/Presentation'));

export function ExamplePage(props: Props): JSX.Element {
  return <ExampleView {...props} linked={useLinkedTexts(props.example.givens)} />;
}

export function ExampleView({ example, children, linked }: Props & { linked: LinkedTexts }): JSX.Element {
  const { texts, change, isEdited, faultsIn } = linked;
  const linkedLeave = /^\d{1,2}$/.test(texts.leave ?? '') ? texts.leave : undefined;
  const left = texts.mode ? 0 : Number(linkedLeave ?? example.leave);
  // The steps left for the learner are the last ones, so the extra steps after the answer are dropped.
  const shown = useMemo(
    () => (left > 0 ? { ...example, extras: [], source: undefined } : example),
    [example, left > 0],
  );
  const live = useLiveExample(shown, texts, isEdited);
  const [entries, setEntries] = useStepEntries(example.slug);
  // New givens make a new exercise. What was typed stays, and its marks go.
  const changeGivens = (changes: Texts): void => {
    change(changes);
    if (Object.keys(entries.checked).length > 0) setEntries({ ...entries, checked: {} });
  };
  const mode = texts.mode === 'steps' || texts.mode === 'present' ? texts.mode : undefined;
  const leave = mode === 'steps' ? Infinity : left;
  const Fields = useFetched(stepFields, leave > 0)?.StepFields;
  // Whoever reads on may want to fill in the steps, and may have no connection by then.
  useEffect(() => addEventListener('scroll', stepFields.fetch, { once: true }), []);
  const view = { mode, leave: linkedLeave, slip: texts.slip };
  useAddressOf({ ...live.changes, ...view }, isEdited);

  const isPresenting = mode === 'present';
  const Presentation = useFetched(projector, isPresenting)?.Presentation;
  useLayoutEffect(() => void document.documentElement.toggleAttribute('data-presenting', isPresenting), [isPresenting]);

  function switchTo(changes: Texts): void {
    writeAddress({ ...live.changes, ...view, ...changes }, 'pushState');
    change(changes);
  }
  const showWorked = (): void => switchTo({ mode: undefined, leave: mode ? linkedLeave : '0' });

  if (isPresenting)
    return Presentation ? (
      <Presentation live={live} slip={texts.slip} onChange={changeGivens} onExit={showWorked} />
    ) : (
      <p class="aside">Opening the projector…</p>
    );
  const leaveFaults =
    texts.leave === linkedLeave ? [] : [linkFault('leave', texts.leave, 'Use a whole number of steps.')];
  return (
    <>
      <div class="tools example-tools">
        <button type="button" class="button quiet" onClick={leave > 0 ? showWorked : () => switchTo({ mode: 'steps' })}>
          <Fresh>{leave > 0 ? 'Show it worked' : 'Try it yourself'}</Fresh>
        </button>
        <TeacherMenu
          {...{ live, view, leave }}
          onOpen={projector.fetch}
          onProject={() => switchTo({ mode: 'present' })}
          onLeave={(count) => change({ mode: undefined, leave: count })}
        />
      </div>
      <Notices
        notices={[
          ...faultsIn(live.errors),
          ...(isEdited ? [] : live.unused),
          ...choiceFault(texts, 'mode', MODES),
          ...leaveFaults,
        ]}
      />
      <WorkedExample
        live={live}
        onChange={changeGivens}
        anchor="step"
        fading={leave > 0 ? { leave, entries, onEntries: setEntries, Fields } : undefined}
        sourceLine={leave === 0 && <SourceLine live={live} anchor="#step" />}
        marksMisprints
      />
      {leave === 0 && <ExampleTables live={live}>{children}</ExampleTables>}
      {leave === 0 && <SimilarProblem example={example} />}
    </>
  );
}
