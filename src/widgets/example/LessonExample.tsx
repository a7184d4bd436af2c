import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../address/links';
import { withChanges } from '../../address/query';
import type { Example } from './example';
import { useLiveExample } from './use-live-example';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  hasSourceCheck: boolean;
  children?: ComponentChildren;
}

export function LessonExample({ example, hasSourceCheck, children }: Props): JSX.Element {
  const [texts, setTexts] = useState(example.givens);
  const live = useLiveExample(example, texts);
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
