import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Texts } from '../../notation/givens';
import { inChosenCurrency } from '../currency/choice';
import { Local } from '../currency/Local';
import { CopyButton } from '../parts/CopyButton';
import { Formula } from '../parts/Formula';
import { href } from '../../address/links';
import { Guard } from '../parts/Guard';
import { Announcement, Results } from '../parts/Results';
import { Share } from '../parts/Share';
import { Steps } from '../parts/Steps';
import type { LiveExample } from './use-live-example';
import { ExampleFields } from './ExampleFields';

interface Props {
  live: LiveExample;
  onChange: (changes: Texts) => void;
  /** The start of each step's anchor. */
  anchor: string;
  /** The comparison with what a source printed. */
  sourceCheck?: ComponentChildren;
}

export function ExampleGivens({ live, onChange }: Pick<Props, 'live' | 'onChange'>): JSX.Element {
  return (
    <>
      <p class="story">
        <Local>{live.story}</Local>
      </p>
      <ExampleFields id={live.example.slug} sets={live.sets} onChange={onChange} />
    </>
  );
}

export function ExampleTools({
  live,
  onChange,
  mode,
}: Pick<Props, 'live' | 'onChange'> & { mode?: string }): JSX.Element {
  const isEdited = Object.keys(live.changes).length > 0;
  return (
    <div class="tools">
      <button
        type="button"
        class="button quiet"
        aria-disabled={!isEdited}
        onClick={() => onChange(live.example.givens)}
      >
        Reset
      </button>
      <Share title={live.example.title} path={live.path} texts={{ ...live.changes, mode }} />
    </div>
  );
}

export function WorkedExample({ live, onChange, anchor, sourceCheck }: Props): JSX.Element {
  const { working, changes } = live;
  const isEdited = Object.keys(changes).length > 0;
  // While a field is being retyped, the results keep their labels and lose their figures.
  const lastResults = useRef(working?.results ?? []);
  if (working) lastResults.current = working.results;

  const stepLink = (number: number): JSX.Element => (
    <CopyButton
      class="step-link"
      label={`Copy link to step ${number}`}
      text={() => inChosenCurrency(`${href(live.path, changes)}#step-${number}`)}
    >
      Link
    </CopyButton>
  );

  return (
    <>
      <ExampleGivens live={live} onChange={onChange} />
      <div class="outcome">
        <Results
          results={lastResults.current.map(({ id, title, shown }) => ({
            name: id,
            label: title,
            text: working && shown,
          }))}
        />
        <Guard>{working?.overview && <Formula step={working.overview} />}</Guard>
        <p>
          <Local>{live.summary}</Local>
        </p>
      </div>
      <Announcement text={[...Object.values(live.errors), live.summary].join(' ')} />
      <ExampleTools live={live} onChange={onChange} />
      <Guard>{working && <Steps steps={working.steps} anchor={anchor} action={stepLink} />}</Guard>
      {sourceCheck && <div hidden={isEdited}>{sourceCheck}</div>}
      {sourceCheck && isEdited && (
        <p class="aside">
          These are your own numbers, so there is no printed figure to compare. Reset to see the comparison.
        </p>
      )}
    </>
  );
}
