import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../problem/givens/givens';
import type { Example } from '../../problem/link/example';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { NO_ENTRIES } from '../../ui/answer/step-entries';
import { StepFields } from '../../ui/answer/StepFields';
import { Fresh } from '../../ui/currency/Local';
import { useLiveExample } from './use-live-example';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck: boolean;
  children?: ComponentChildren;
}

export function LessonExample({ example, hasSourceCheck, children }: Props): JSX.Element {
  const [texts, setTexts] = useState(example.givens);
  const [leave, setLeave] = useState(example.leave);
  const [entries, setEntries] = useState(NO_ENTRIES);
  const live = useLiveExample(example, texts);

  function change(changes: Texts): void {
    setTexts((before) => withChanges(before, changes));
    setEntries({ ...entries, checked: {} });
  }

  return (
    <>
      <WorkedExample
        live={live}
        onChange={change}
        anchor={`${example.slug}-step`}
        fading={leave > 0 ? { leave, entries, onEntries: setEntries, isHelp: true, Fields: StepFields } : undefined}
        sourceCheck={hasSourceCheck && children}
      />
      <p class="onward">
        {example.leave > 0 && (
          <button type="button" class="button" onClick={() => setLeave(leave > 0 ? 0 : example.leave)}>
            <Fresh>{leave > 0 ? 'Show it all worked' : 'Let me finish it'}</Fresh>
          </button>
        )}
        <a href={href(live.path, { ...live.changes, mode: 'steps' })}>Fill in every step yourself</a>
      </p>
    </>
  );
}
