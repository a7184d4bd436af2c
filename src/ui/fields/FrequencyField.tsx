import type { JSX } from 'preact';
import { SelectField, TextField, type ControlProps } from './Field';
import { useFrequency } from './use-frequency';

export function FrequencyField({ isOfPayments, ...control }: ControlProps & { isOfPayments: boolean }): JSX.Element {
  const { isOther, menu, typeCount } = useFrequency(control, isOfPayments);
  return (
    <SelectField {...control} {...menu}>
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
