import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../problem/givens/givens';
import type { Example } from '../../problem/link/example';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { NO_ENTRIES } from '../../course/practice/step-entries';
import { StepFields } from '../../ui/answer/StepFields';
import { Fresh } from '../../ui/currency/Local';
import { Share } from '../../ui/share/Share';
import { SourceLine } from './SourceNotes';
import { useLiveExample } from './use-live-example';
import { WorkedExample } from './WorkedExample';

interface Props {
  example: Example;
  /** Shows a source's wrong figures at their steps, and not only a line that points to them. */
  showsSource?: boolean;
  /** The ids of the steps that start open. Without it, all do. */
  opens?: string[];
  /** The givens of a similar problem. */
  similar?: Texts;
}

export function LessonExample({ example, showsSource, opens, similar }: Props): JSX.Element {
  const [texts, setTexts] = useState(example.givens);
  const [leave, setLeave] = useState(example.leave);
  const [entries, setEntries] = useState(NO_ENTRIES);
  const live = useLiveExample(example, texts);
  const anchor = `${example.slug}-step`;

  function change(changes: Texts): void {
    setTexts((before) => withChanges(before, changes));
    setEntries({ ...entries, checked: {} });
  }

  return (
    <>
      <WorkedExample
        {...{ live, anchor, opens }}
        onChange={change}
        fading={leave > 0 ? { leave, entries, onEntries: setEntries, isHelp: true, Fields: StepFields } : undefined}
        sourceLine={
          example.source?.firstWrongStep &&
          !opens && <SourceLine live={live} anchor={showsSource ? `#${anchor}` : `${href(live.path)}#step`} />
        }
        marksMisprints={showsSource}
      />
      <div class="onward">
        {example.leave > 0 && (
          <button type="button" class="button" onClick={() => setLeave(leave > 0 ? 0 : example.leave)}>
            <Fresh>{leave > 0 ? 'Show it all worked' : 'Let me finish it'}</Fresh>
          </button>
        )}
        <a href={href(live.path, { ...similar, mode: 'steps' })}>Try a similar one, step by step</a>
        <span class="tools">
          <Share title={example.title} path={live.path} texts={live.changes} />
        </span>
      </div>
    </>
  );
}
