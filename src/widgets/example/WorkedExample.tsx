import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Texts } from '../../notation/givens';
import { CopyButton } from '../parts/CopyButton';
import { Formula } from '../parts/Formula';
import { GivenFields } from '../parts/GivenFields';
import { absolute, href } from '../../address/links';
import { Announcement, Results } from '../parts/Results';
import { Share } from '../parts/Share';
import { Steps } from '../parts/Steps';
import type { LiveExample } from './example';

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
      <p class="story">{live.story}</p>
      <GivenFields
        id={live.example.slug}
        fields={live.fields}
        texts={live.texts}
        reading={live.reading}
        onChange={onChange}
      />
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
      text={() => absolute(`${href(live.path, changes)}#step-${number}`)}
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
        {working?.overview ? <Formula step={working.overview} /> : <p>{live.summary}</p>}
      </div>
      <Announcement text={[...Object.values(live.reading.errors), live.summary].join(' ')} />
      <ExampleTools live={live} onChange={onChange} />
      {working && <Steps steps={working.steps} anchor={anchor} action={stepLink} />}
      {sourceCheck && <div hidden={isEdited}>{sourceCheck}</div>}
      {sourceCheck && isEdited && (
        <p class="aside">
          These are your own numbers, so there is no printed figure to compare. Reset to see the comparison.
        </p>
      )}
    </>
  );
}
