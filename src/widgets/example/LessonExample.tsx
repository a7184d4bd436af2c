import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../address/query';
import { loadMethod } from '../../working/load-method';
import type { Method } from '../../working/plan';
import { href } from '../../address/links';
import { WhenLoaded } from '../parts/WhenLoaded';
import { useLiveExample, type Example } from './example';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck: boolean;
  children?: ComponentChildren;
}

function Editable({ example, method, hasSourceCheck, children }: Props & { method: Method }): JSX.Element {
  const [texts, setTexts] = useState(example.givens);
  const live = useLiveExample(example, method, texts);
  return (
    <>
      <WorkedExample
        live={live}
        onChange={(changes) => setTexts((before) => withChanges(before, changes))}
        anchor={`${example.slug}-step`}
        sourceCheck={hasSourceCheck && children}
      />
      <p class="onward">
        <a href={href(live.path, { ...live.changes, mode: 'steps' })}>Now fill in the steps yourself</a>
      </p>
    </>
  );
}

export function LessonExample(props: Props): JSX.Element {
  return (
    <WhenLoaded id={props.example.method} load={loadMethod}>
      {(method) => <Editable {...props} method={method} />}
    </WhenLoaded>
  );
}
