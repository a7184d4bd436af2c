import type { JSX } from 'preact';
import { TextField, type TextFieldProps } from './Field';
import { useSumOrPercent } from './use-sum-or-percent';

export function SumOrPercentField({ sign, ...control }: TextFieldProps & { sign: string }): JSX.Element {
  const { figure, unit, type, choose } = useSumOrPercent(control);
  return (
    <TextField
      {...control}
      text={figure}
      onInput={type}
      after={
        <select
          aria-label="Deposit counted in"
          value={unit}
          onInput={({ currentTarget }) => choose(currentTarget.value)}
        >
          <option value="sum">{sign}</option>
          <option value="percent">%</option>
        </select>
      }
    />
  );
}
