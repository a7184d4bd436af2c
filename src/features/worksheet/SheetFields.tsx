import type { JSX } from 'preact';
import { pickedOf } from '../../course/assignment/assignment';
import { VERSION_LETTERS } from '../../course/practice/worksheet';
import type { Texts } from '../../text/query';
import { SelectField, TextField } from '../../ui/fields/Field';
import type { ProblemSet } from '../../ui/problem-set/use-problem-set';

/** The choices that only a printed sheet has. */
export function SheetFields({ set, onChange }: { set: ProblemSet; onChange: (changes: Texts) => void }): JSX.Element {
  const { texts, errors, slots, versions } = set;
  const control = (name: string) => ({
    id: `sheet-${name}`,
    name,
    text: texts[name] ?? '',
    error: errors[name],
    onInput: (text: string) => onChange({ [name]: text }),
  });
  const hasKey = texts.key === '1';
  return (
    <>
      <div class="fields sheet-fields">
        <TextField {...control('title')} label="Title (optional)" inputMode="text" />
        <SelectField
          {...control('versions')}
          label="Versions"
          choices={VERSION_LETTERS.map((letter, index) => [String(index + 1), index ? `A to ${letter}` : 'One'])}
          note={versions > 1 && pickedOf(slots).length > 0 ? 'Your own problems are the same in each.' : undefined}
        />
      </div>
      <div class="checks">
        <label>
          <input
            type="checkbox"
            name="key"
            checked={hasKey}
            onChange={() => onChange({ key: hasKey ? undefined : '1' })}
          />{' '}
          Add the answer key
        </label>
      </div>
    </>
  );
}
