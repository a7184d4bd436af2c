import type { JSX } from 'preact';
import { useEarlyInput } from './use-early-input';

export interface MenuChoice {
  value: string;
  button: string;
  /** Its longer name in the menu. */
  title?: string;
}

interface Props {
  label: string;
  name: string;
  choices: MenuChoice[];
  chosen: string;
  onChoose: (value: string) => void;
}

const BUTTONS = 3;

/** The first few choices as buttons, and all of them in a menu that is dressed as one more. */
export function PickerWithMenu({ label, name, choices, chosen, onChoose }: Props): JSX.Element {
  const select = useEarlyInput<HTMLSelectElement>(chosen, onChoose);
  const rare = choices.slice(BUTTONS).find(({ value }) => value === chosen);
  return (
    <div class="chips" role="group" aria-label={label}>
      {choices.slice(0, BUTTONS).map(({ value, button }) => (
        <button type="button" aria-pressed={value === chosen} onClick={() => onChoose(value)}>
          {button}
        </button>
      ))}
      <span class="chip-menu" data-chosen={rare !== undefined}>
        <span aria-hidden="true">{rare?.button ?? 'More'}</span>
        <select
          ref={select}
          name={name}
          aria-label={`${label}: more choices`}
          value={chosen}
          autocomplete="off"
          onInput={({ currentTarget }) => onChoose(currentTarget.value)}
        >
          {choices.map(({ value, button, title = button }) => (
            <option key={value} value={value}>
              {title}
            </option>
          ))}
        </select>
      </span>
    </div>
  );
}
