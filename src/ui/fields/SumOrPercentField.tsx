import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { TextField, type TextFieldProps } from './Field';

/** A number pad has no % key, so the unit is chosen beside the figure. It is kept at the end of the text. */
export function SumOrPercentField({ sign, ...control }: TextFieldProps & { sign: string }): JSX.Element {
  const [isBlankPercent, setIsBlankPercent] = useState(false);
  const figure = control.text.replace(/%$/, '');
  const isPercent = figure === '' ? isBlankPercent : figure !== control.text;
  const write = (text: string, asPercent: boolean): void => {
    setIsBlankPercent(asPercent);
    control.onInput(asPercent && text !== '' && !text.endsWith('%') ? `${text}%` : text);
  };
  return (
    <TextField
      {...control}
      text={figure}
      onInput={(text) => write(text, isPercent)}
      after={
        <select
          aria-label="Deposit counted in"
          value={isPercent ? 'percent' : 'sum'}
          onInput={({ currentTarget }) => write(figure, currentTarget.value === 'percent')}
        >
          <option value="sum">{sign}</option>
          <option value="percent">%</option>
        </select>
      }
    />
  );
}
