import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { withChanges } from '../../problem/givens/givens';
import { readExample, type ExampleShape } from '../../problem/link/example';
import { linkTo } from '../../problem/link/write-link';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { inChosenCurrency } from '../../ui/currency/choice';
import { useCurrency } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { SelectField, type Choices } from '../../ui/fields/Field';
import { Picker } from '../../ui/fields/Picker';
import { MoveTo } from '../../ui/problem-form/MoveTo';
import { openProblem, statesProblem, toCheck } from '../../ui/problem-form/open-link';
import { CompareButton, ProblemForm } from '../../ui/problem-form/ProblemForm';
import { useProblemForm } from '../../ui/problem-form/use-problem-form';
import { Share } from '../../ui/share/Share';
import { useAddressOf } from '../../ui/state/use-address';
import { useSettled } from '../../ui/waiting/use-settled';
import { Story } from '../../ui/story/Story';

/** An example or a skill, with the pages that can show its numbers. */
export interface Linkable {
  id: string;
  title: string;
  group: string;
  shape: ExampleShape;
  example?: string;
  skill?: string;
}

interface Target {
  path: string;
  texts: Texts;
}

const OWN = 'own';
const PREVIEW_DELAY_MS = 400;

const MODES = {
  own: [
    ['calculator', 'Worked out'],
    ['check', 'To answer and check'],
  ],
  example: [
    ['worked', 'Worked'],
    ['steps', 'Fill in the steps'],
    ['present', 'Projector'],
  ],
  skill: [
    ['practice', 'Practice'],
    ['random', 'Random practice'],
  ],
} as const satisfies Record<string, Choices>;

function modesOf(item?: Linkable): Choices {
  return item ? [...(item.example ? MODES.example : []), ...(item.skill ? MODES.skill : [])] : MODES.own;
}

function targetOf(item: Linkable, mode: string, values: Texts): Target {
  if (mode === 'random') return { path: `/practice/${item.skill}/`, texts: {} };
  if (mode === 'practice')
    return { path: `/practice/${item.skill}/`, texts: { ...values, story: item.shape.givens.story } };
  return {
    path: `/examples/${item.example}/`,
    texts: { ...values, story: undefined, mode: mode === 'worked' ? undefined : mode },
  };
}

function Preview({ address }: { address: string }): JSX.Element {
  const { code } = useCurrency();
  const settled = useSettled(address, PREVIEW_DELAY_MS);
  // A new frame each time: changing a frame's address would add to the Back button's history.
  return (
    <iframe key={settled + code} class="preview" title="What your students will see" src={inChosenCurrency(settled)} />
  );
}

export function LinkBuilder({ items }: { items: [Linkable, ...Linkable[]] }): JSX.Element {
  const [id, setId] = useState(items[0].id);
  const [edits, setEdits] = useState<Record<string, Texts>>({});
  const [wantedMode, setMode] = useState('worked');
  function onArrive(link: Texts): void {
    if (!statesProblem(link)) return;
    setId(OWN);
    document.getElementById('link-item')?.closest('details')?.setAttribute('open', '');
  }
  const own = useProblemForm({ open: openProblem, onArrive });
  useAddressOf(id === OWN ? own.address : {}, own.isEdited);

  const item = items.find((each) => each.id === id);
  const modes = modesOf(item);
  const mode = (modes.find(([value]) => value === wantedMode) ?? modes[0])?.[0] ?? '';
  const texts = edits[id] ?? item?.shape.givens ?? {};
  const reading = item && readExample(item.shape, texts);
  const ownTexts = mode === 'check' ? linkTo(toCheck(own.reading)) : own.address;
  const target = item && reading ? targetOf(item, mode, reading.plain) : { path: `/${mode}/`, texts: ownTexts };
  const isUsable = mode === 'random' || Object.keys((reading ?? own.reading).errors).length === 0;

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
        choices={[
          [OWN, 'A problem of your own'],
          ...items.map((each) => [each.id, `${each.group}: ${each.title}`] as const),
        ]}
        onInput={choose}
      />
      <Picker label="How students meet it" choices={modes} chosen={mode} onChoose={setMode} />
      {!reading && <ProblemForm id="link" live={own} />}
      {!reading && mode === 'calculator' && <CompareButton live={own} />}
      {reading && mode !== 'random' && (
        <Story
          key={id}
          id="link"
          wording={{ story: '' }}
          reading={reading}
          unlettered
          onChange={(changes) => setEdits({ ...edits, [id]: withChanges(texts, changes) })}
        />
      )}
      {!reading && <MoveTo from="teachers" live={own} />}
      {isUsable ? (
        <>
          <div class="actions">
            <a class="button primary" href={href(target.path, target.texts)} target="_blank">
              Open in a new tab
            </a>
            <Share title={item?.title ?? 'A compound interest problem'} {...target} />
          </div>
          <Disclosure summary="Preview what your students will see" onDemand>
            {() => <Preview address={href(`/embed${target.path}`, target.texts)} />}
          </Disclosure>
        </>
      ) : (
        <p class="aside">Correct the marked field to get the link.</p>
      )}
    </>
  );
}
