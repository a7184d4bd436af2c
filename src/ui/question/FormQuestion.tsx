import type { JSX } from 'preact';
import { QuestionField } from './QuestionField';
import type { QuestionForm } from './use-question-form';

/** The question that fills in a problem's form. */
export function FormQuestion({ id, label, asked }: { id: string; label: string; asked: QuestionForm }): JSX.Element {
  const { code, reading, settle } = asked.question;
  return (
    <QuestionField id={id} label={label} question={asked.question}>
      {code && reading && <code.QuestionStatus {...asked} settle={settle} reading={reading} />}
    </QuestionField>
  );
}
