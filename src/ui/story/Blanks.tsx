import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { Fresh } from '../currency/Local';
import { UNTRANSLATED } from '../display/untranslated';
import { controlAttributes, type Choices, type ControlProps } from '../fields/Field';
import { useEarlyInput } from '../fields/use-early-input';

// Each control lies over plain text that says the same. The text gives it its width, and is what prints.

export type BlankProps = Omit<ControlProps, 'label'> & { label: string };

interface TypedProps extends BlankProps {
  /** The text as a sentence would put it, shown while the field is not being typed in: "5,000". */
  face?: string;
  inputMode: 'decimal' | 'numeric' | 'text';
  /** The text one step up or down, if it can be stepped. */
  stepped?: (direction: 1 | -1) => string | undefined;
}

export function TypedBlank({ face, inputMode, stepped, ...control }: TypedProps): JSX.Element {
  const input = useEarlyInput<HTMLInputElement>(control.text, control.onInput);
  // The first tap selects the figure, to type over. Safari undoes a selection made on focus when the tap ends.
  const isFirstTap = useRef(false);
  function onKeyDown(event: KeyboardEvent): void {
    const direction = ({ ArrowUp: 1, ArrowDown: -1 } as const)[event.key as string];
    const next = direction && stepped?.(direction);
    if (next === undefined) return;
    event.preventDefault();
    control.onInput(next);
  }
  return (
    <span class="blank" data-typed={control.text}>
      <span aria-hidden="true" {...UNTRANSLATED}>
        {face ?? control.text}
      </span>
      <input
        type="text"
        ref={input}
        inputMode={inputMode}
        spellcheck={false}
        aria-label={control.label}
        onKeyDown={onKeyDown}
        onPointerDown={({ currentTarget }) => (isFirstTap.current = document.activeElement !== currentTarget)}
        onClick={({ currentTarget }) => isFirstTap.current && currentTarget.select()}
        {...controlAttributes(control)}
      />
    </span>
  );
}

export function ChosenBlank({
  choices,
  face,
  ...control
}: BlankProps & { choices: Choices; face?: string }): JSX.Element {
  const select = useEarlyInput<HTMLSelectElement>(control.text, control.onInput);
  const chosen = choices.find(([value]) => value === control.text);
  return (
    <span class="blank blank-chosen">
      <span aria-hidden="true">
        <Fresh>{face ?? chosen?.[1].toLowerCase() ?? 'choose'}</Fresh>
      </span>
      <select ref={select} aria-label={control.label} {...controlAttributes(control)}>
        {(chosen ? choices : [[control.text, 'Choose…'], ...choices]).map(([value, label]) => (
          // A label and no text, so that the story's own text is only its words.
          <option key={value} value={value} label={label} />
        ))}
      </select>
    </span>
  );
}
