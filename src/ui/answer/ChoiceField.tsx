import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../marking/verdict/marking';
import type { ChoiceQuestion } from '../../marking/verdict/question';
import { Formula } from '../maths/Formula';
import { AnswerField } from './AnswerField';
import { AnswerForm, CheckButton, type CheckButtonProps } from './AnswerForm';

interface Props extends CheckButtonProps {
  id: string;
  question: ChoiceQuestion;
  chosen: string;
  /** Of the option that is chosen. */
  verdict?: Verdict;
  onInput: (value: string) => void;
  onSubmit: () => void;
}

export function ChoiceField({ id, question, chosen, action, isBusy, verdict, onInput, onSubmit }: Props): JSX.Element {
  const [scratch, setScratch] = useState('');
  const options = useRef<HTMLFieldSetElement>(null);
  const report = (): void => onInput(options.current?.querySelector<HTMLInputElement>(':checked')?.value ?? '');
  // An option may have been chosen before the island woke.
  useLayoutEffect(() => {
    if (chosen === '') report();
  }, []);
  return (
    <>
      <AnswerForm onSubmit={onSubmit}>
        <fieldset class={verdict ? `options verdict-${verdict}` : 'options'} ref={options} onChange={report}>
          <legend>{question.label}</legend>
          {question.options.map(({ value, label, step }) => (
            <label>
              <input type="radio" name="answer" value={value} checked={chosen === '' ? undefined : value === chosen} />
              <span>
                {label}
                {step && <Formula step={step} />}
              </span>
            </label>
          ))}
        </fieldset>
        <CheckButton onSubmit={onSubmit} action={action} isBusy={isBusy} />
      </AnswerForm>
      <details class="scratch">
        <summary>Calculator</summary>
        <AnswerField
          id={`${id}-scratch`}
          label="Type a calculation"
          measure="number"
          text={scratch}
          onInput={setScratch}
        />
      </details>
    </>
  );
}
