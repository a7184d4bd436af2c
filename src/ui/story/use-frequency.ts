import { useState } from 'preact/hooks';
import { capitalise } from '../../text/capitalise';
import { NAMED_FREQUENCIES } from '../../text/format';
import type { Choices, ControlProps } from '../fields/Field';

const COMPOUNDINGS: Choices = [...NAMED_FREQUENCIES].flatMap(([n, [name]]): Choices => {
  const choice = [String(n), capitalise(name)] as const;
  return n === 52 ? [['26', 'Every two weeks'], choice] : [choice];
});
const PAYMENTS: Choices = COMPOUNDINGS.filter(([value]) => value !== 'continuous');

type Control = Pick<ControlProps, 'name' | 'text' | 'error' | 'note' | 'onInput'>;

interface Frequency {
  /** The count is typed, in a field that then has the control's name and its messages. */
  isOther: boolean;
  menu: Control & { choices: Choices };
  typeCount: (text: string) => void;
}

/** How often something happens: chosen from a menu, or typed as a count. */
export function useFrequency(control: Control, isOfPayments: boolean): Frequency {
  const choices = isOfPayments ? PAYMENTS : COMPOUNDINGS;
  // Remembered, so that the count does not vanish when "12" is typed on the way to "120".
  const [choseOther, setChoseOther] = useState(false);
  const isOther = choseOther || (control.text !== '' && !choices.some(([value]) => value === control.text));
  return {
    isOther,
    menu: {
      name: isOther ? '' : control.name,
      error: isOther ? undefined : control.error,
      note: isOther ? undefined : control.note,
      text: isOther ? 'other' : control.text,
      choices: [...choices, ['other', 'Other…']],
      onInput(value) {
        setChoseOther(value === 'other');
        if (value !== 'other') control.onInput(value);
        else if (control.text === 'continuous') control.onInput('');
      },
    },
    typeCount(text) {
      setChoseOther(true);
      control.onInput(text);
    },
  };
}
