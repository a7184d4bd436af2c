import type { ComponentChildren, JSX } from 'preact';
import { Fresh } from '../currency/Local';
import { useEarlyInput } from './use-early-input';

export interface ControlProps {
  id: string;
  name: string;
  label: ComponentChildren;
  text: string;
  onInput: (text: string) => void;
  error?: string;
  note?: string;
  /** Goes under the control. */
  children?: ComponentChildren;
}

function Frame({
  id,
  label,
  error,
  note,
  children,
}: Pick<ControlProps, 'id' | 'label' | 'error' | 'note' | 'children'>): JSX.Element {
  return (
    <div class="field">
      <label for={id}>{typeof label === 'string' ? <Fresh>{label}</Fresh> : label}</label>
      {children}
      <p id={`${id}-message`} class={error ? 'field-message field-error' : 'field-message'}>
        <Fresh>{error ?? note}</Fresh>
      </p>
    </div>
  );
}

interface ControlAttributes extends Pick<
  JSX.IntrinsicElements['input'],
  'id' | 'name' | 'autocomplete' | 'aria-invalid' | 'aria-describedby'
> {
  value: string;
  onInput: (event: { currentTarget: { value: string } }) => void;
}

export function controlAttributes({ id, name, text, error, onInput }: Omit<ControlProps, 'label'>): ControlAttributes {
  return {
    id,
    name,
    value: text,
    autocomplete: 'off',
    'aria-invalid': error !== undefined,
    'aria-describedby': `${id}-message`,
    onInput: (event) => onInput(event.currentTarget.value),
  };
}

export interface TextFieldProps extends ControlProps {
  inputMode?: 'decimal' | 'numeric' | 'text';
  placeholder?: string;
  before?: ComponentChildren;
  after?: ComponentChildren;
}

export function TextField(props: TextFieldProps): JSX.Element {
  const input = useEarlyInput<HTMLInputElement>(props.text, props.onInput);
  return (
    <Frame {...props}>
      <div class="control">
        {props.before}
        <input
          type="text"
          inputMode={props.inputMode ?? 'decimal'}
          placeholder={props.placeholder}
          spellcheck={false}
          ref={input}
          {...controlAttributes(props)}
        />
        {props.after}
      </div>
      {props.children}
    </Frame>
  );
}

export type Choices = readonly (readonly [value: string, label: string])[];

export function SelectField(props: ControlProps & { choices: Choices }): JSX.Element {
  const select = useEarlyInput<HTMLSelectElement>(props.text, props.onInput);
  const isListed = props.choices.some(([value]) => value === props.text);
  return (
    <Frame {...props}>
      <div class="control">
        <select ref={select} {...controlAttributes(props)}>
          {(isListed ? props.choices : [[props.text, 'Choose…'], ...props.choices]).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      </div>
      {props.children}
    </Frame>
  );
}
