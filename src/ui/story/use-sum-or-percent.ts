import { useState } from 'preact/hooks';
import type { ControlProps } from '../fields/Field';

interface SumOrPercent {
  figure: string;
  unit: 'sum' | 'percent';
  type: (figure: string) => void;
  choose: (unit: string) => void;
}

/** A number pad has no % key, so the unit is chosen beside the figure. It is kept at the end of the text. */
export function useSumOrPercent({ text, onInput }: Pick<ControlProps, 'text' | 'onInput'>): SumOrPercent {
  const [isBlankPercent, setIsBlankPercent] = useState(false);
  const figure = text.replace(/%$/, '');
  const isPercent = figure === '' ? isBlankPercent : figure !== text;
  const write = (typed: string, asPercent: boolean): void => {
    setIsBlankPercent(asPercent);
    onInput(asPercent && typed !== '' && !typed.endsWith('%') ? `${typed}%` : typed);
  };
  return {
    figure,
    unit: isPercent ? 'percent' : 'sum',
    type: (typed) => write(typed, isPercent),
    choose: (unit) => write(figure, unit === 'percent'),
  };
}
