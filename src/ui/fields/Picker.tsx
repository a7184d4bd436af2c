import type { JSX } from 'preact';
import { Fresh } from '../currency/Local';
import type { Choices } from './Field';

interface Props {
  label: string;
  choices: Choices;
  chosen: string;
  onChoose: (value: string) => void;
}

export function Picker({ label, choices, chosen, onChoose }: Props): JSX.Element {
  return (
    <div class="chips" role="group" aria-label={label}>
      {choices.map(([value, text]) => (
        <button type="button" aria-pressed={value === chosen} onClick={() => onChoose(value)}>
          <Fresh>{text}</Fresh>
        </button>
      ))}
    </div>
  );
}
