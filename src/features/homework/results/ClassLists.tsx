import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ClassList } from '../../../course/assignment/class-list';
import { textOfList } from '../../../course/assignment/files';
import { namesInList } from '../../../course/assignment/register';
import { countOf } from '../../../text/format';
import { Fresh } from '../../../ui/currency/Local';
import { TextField } from '../../../ui/fields/Field';
import { FileButton } from '../../../ui/fields/FileButton';

const BLANK: ClassList = { title: '', text: '' };
const NAMES_SHOWN = 3;
const MOST_LIST_BYTES = 500_000;
const NOT_A_LIST = 'That file is not a list in plain text. Save it as CSV, or copy its rows and paste them here.';

function namesRead(text: string): string {
  const names = namesInList(text);
  if (names.length === 0) return text.trim() && 'No names were found in that.';
  return `${countOf(names.length, 'students')}: ${names.slice(0, NAMES_SHOWN).join('; ')}${names.length > NAMES_SHOWN ? '…' : ''}`;
}

interface OneProps {
  list: ClassList;
  place: number;
  isOnly: boolean;
  onChange: (lists: ClassList[]) => void;
}

function OneList({ list, place, isOnly, onChange }: OneProps): JSX.Element {
  const [error, setError] = useState<string>();
  const id = place === 0 ? 'class-list' : `class-list-${place + 1}`;
  const read = useMemo(() => namesRead(list.text), [list.text]);

  function setText(text: string): void {
    setError(undefined);
    onChange([{ ...list, text }]);
  }

  async function open([file]: [File, ...File[]]): Promise<void> {
    const text = file.size > MOST_LIST_BYTES ? undefined : textOfList(new Uint8Array(await file.arrayBuffer()));
    if (text === undefined || text.includes('\0')) setError(NOT_A_LIST);
    else if (!list.text.trim() || confirm('Replace this class’s list with the file’s?')) setText(text);
  }

  return (
    <div class="class-list">
      {!isOnly && (
        <TextField
          id={`${id}-title`}
          name="class-title"
          label={`Name of class ${place + 1} (optional)`}
          inputMode="text"
          text={list.title}
          onInput={(title) => onChange([{ ...list, title }])}
        />
      )}
      <div class="field working-field">
        <label for={id}>Paste a register, or type one name to a line. The table and the CSV follow its order.</label>
        <div class="control">
          <textarea
            id={id}
            name="class-list"
            rows={5}
            dir="auto"
            spellcheck={false}
            aria-describedby={`${id}-message`}
            value={list.text}
            onInput={(event) => setText(event.currentTarget.value)}
          />
        </div>
        <p id={`${id}-message`} class={error ? 'field-message field-error' : 'field-message'} aria-live="polite">
          <Fresh>{error ?? read}</Fresh>
        </p>
      </div>
      <div class="actions">
        <FileButton name="register" label="Open a CSV" onChoose={open} />
        {!isOnly && (
          <button
            type="button"
            class="button quiet"
            onClick={() => (!list.text.trim() || confirm('Remove this class’s list?')) && onChange([])}
          >
            Remove this class
          </button>
        )}
      </div>
    </div>
  );
}

interface Props {
  lists: ClassList[];
  onChange: (lists: ClassList[]) => void;
}

export function ClassLists({ lists, onChange }: Props): JSX.Element {
  const shown = lists.length > 0 ? lists : [BLANK];
  return (
    <details>
      <summary>Class lists: see who is missing</summary>
      {shown.map((list, place) => (
        <OneList
          {...{ list, place }}
          isOnly={shown.length === 1}
          onChange={(by) => onChange(shown.flatMap((each, index) => (index === place ? by : each)))}
        />
      ))}
      <div class="actions">
        <button type="button" class="button" onClick={() => onChange([...shown, BLANK])}>
          Add another class
        </button>
        <span class="aside">Hand-ins find their own class, by the names on them.</span>
      </div>
    </details>
  );
}
