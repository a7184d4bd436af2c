import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../address/query';
import { fieldsOf, readGivens, type Texts } from '../../notation/givens';
import { SelectField } from '../parts/Field';
import { GivenFields } from '../parts/GivenFields';
import { href } from '../../address/links';
import { Picker } from '../parts/Picker';
import { Share } from '../parts/Share';
import { useSettled } from '../parts/use-settled';

/** An example or a skill, with the pages that can show its numbers. */
export interface Linkable {
  id: string;
  title: string;
  group: string;
  texts: Texts;
  example?: string;
  skill?: string;
}

const PREVIEW_DELAY_MS = 400;

function modesOf({ example, skill }: Linkable): [string, string][] {
  const ofExample: [string, string][] = [
    ['worked', 'Worked'],
    ['steps', 'Fill in the steps'],
    ['present', 'Projector'],
  ];
  const ofSkill: [string, string][] = [
    ['practice', 'Practice'],
    ['random', 'Random practice'],
  ];
  return [...(example ? ofExample : []), ...(skill ? ofSkill : [])];
}

function targetOf(item: Linkable, mode: string, values: Texts): { path: string; texts: Texts } {
  if (mode === 'practice' || mode === 'random')
    return { path: `/practice/${item.skill}/`, texts: mode === 'random' ? {} : values };
  return { path: `/examples/${item.example}/`, texts: { ...values, mode: mode === 'worked' ? undefined : mode } };
}

function Preview({ address }: { address: string }): JSX.Element {
  const settled = useSettled(address, PREVIEW_DELAY_MS);
  // A new frame each time: changing a frame's address would add to the Back button's history.
  return <iframe key={settled} class="preview" title="What your students will see" src={settled} loading="lazy" />;
}

export function LinkBuilder({ items }: { items: [Linkable, ...Linkable[]] }): JSX.Element {
  const [id, setId] = useState(items[0].id);
  const [edits, setEdits] = useState<Record<string, Texts>>({});
  const [wantedMode, setMode] = useState('worked');

  const item = items.find((each) => each.id === id) ?? items[0];
  const texts = edits[id] ?? item.texts;
  const modes = modesOf(item);
  const mode = modes.some(([value]) => value === wantedMode) ? wantedMode : 'practice';
  const fields = mode === 'random' ? [] : fieldsOf(item.texts);
  const reading = readGivens(texts, fields);
  const target = targetOf(item, mode, { ...reading.plain, ...(mode === 'practice' && { story: texts.story }) });

  function choose(next: string): void {
    setId(next);
    setMode(next.startsWith('skill') ? 'practice' : 'worked');
  }

  return (
    <>
      <SelectField
        id="link-item"
        name="item"
        label="Example or skill"
        text={id}
        choices={items.map((each) => [each.id, `${each.group}: ${each.title}`])}
        onInput={choose}
      />
      <Picker label="How students meet it" choices={modes} chosen={mode} onChoose={setMode} />
      <GivenFields
        key={id}
        id="link"
        fields={fields}
        texts={texts}
        reading={reading}
        onChange={(changes) => setEdits({ ...edits, [id]: withChanges(texts, changes) })}
      />
      {reading.givens ? (
        <>
          <div class="actions">
            <a class="button primary" href={href(target.path, target.texts)} target="_blank">
              Open in a new tab
            </a>
            <Share title={item.title} {...target} />
          </div>
          <p class="panel-title">What your students will see</p>
          <Preview address={href(`/embed${target.path}`, target.texts)} />
        </>
      ) : (
        <p class="aside">Mend the marked field to get the link.</p>
      )}
    </>
  );
}
