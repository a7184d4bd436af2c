import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../../problem/givens/givens';
import type { Example } from '../../../problem/link/example';
import { useLiveExample } from '../use-live-example';
import { Presentation } from './Presentation';

interface Props {
  example: Example;
  onPastEnd: (by: number) => void;
  onExit: () => void;
}

/** The projector as one part of a longer presentation, with no address of its own. */
export function ProjectedExample({ example, ...leaving }: Props): JSX.Element {
  const [texts, setTexts] = useState(example.givens);
  const live = useLiveExample(example, texts);
  return <Presentation live={live} onChange={(changes) => setTexts(withChanges(texts, changes))} {...leaving} />;
}
