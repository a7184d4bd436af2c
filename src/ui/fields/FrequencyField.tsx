import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { capitalise } from '../../text/capitalise';
import { NAMED_FREQUENCIES } from '../../text/format';
import { SelectField, TextField, type Choices, type ControlProps } from './Field';

const COMPOUNDINGS: Choices = [...NAMED_FREQUENCIES].flatMap(([n, [name]]): Choices => {
  const choice = [String(n), capitalise(name)] as const;
  return n === 52 ? [['26', 'Every two weeks'], choice] : [choice];
});
const PAYMENTS: Choices = COMPOUNDINGS.filter(([value]) => value !== 'continuous');

export function FrequencyField({ isOfPayments, ...control }: ControlProps & { isOfPayments: boolean }): JSX.Element {
  const choices = isOfPayments ? PAYMENTS : COMPOUNDINGS;
  // Remembered, so that the count does not vanish when "12" is typed on the way to "120".
  const [choseOther, setChoseOther] = useState(false);
  const isOther = choseOther || (control.text !== '' && !choices.some(([value]) => value === control.text));
  const choose = (value: string): void => {
    setChoseOther(value === 'other');
    if (value !== 'other') control.onInput(value);
    else if (control.text === 'continuous') control.onInput('');
  };
  const typeCount = (text: string): void => {
    setChoseOther(true);
    control.onInput(text);
  };
  return (
    <SelectField
      {...control}
      name={isOther ? '' : control.name}
      error={isOther ? undefined : control.error && 'Choose how often.'}
      note={isOther ? undefined : control.note}
      text={isOther ? 'other' : control.text}
      choices={[...choices, ['other', 'Other…']]}
      onInput={choose}
    >
      {isOther && (
        <TextField
          {...control}
          id={`${control.id}-count`}
          label="Times a year"
          inputMode="numeric"
          onInput={typeCount}
        />
      )}
    </SelectField>
  );
}
