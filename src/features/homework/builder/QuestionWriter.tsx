import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LIMITS } from '../../../calc/limits';
import type { Picked } from '../../../course/assignment/assignment';
import type { Library } from '../../../course/assignment/problems';
import { showCurrencyOfSign } from '../../../ui/currency/choice';
import { Fresh } from '../../../ui/currency/Local';
import { Guard } from '../../../ui/display/Guard';
import { QuestionField } from '../../../ui/question/QuestionField';
import { useQuestion } from '../../../ui/question/use-question';
import { useFetched } from '../../../ui/waiting/on-demand';
import { wordsCode } from './words-code';

interface Props {
  library: Library;
  /** How many problems there are already. */
  count: number;
  onAdd: (picked: Picked) => void;
}

const ID = 'homework-question';

export function QuestionWriter({ library, count, onAdd }: Props): JSX.Element {
  const question = useQuestion();
  const { text, reading } = question;
  const code = useFetched(wordsCode, text !== '');
  const [outcome, setOutcome] = useState('');
  // An assignment has one currency, which its first question sets.
  useLayoutEffect(() => showCurrencyOfSign(count === 0 ? reading?.currency : undefined), [reading?.currency]);
  useLayoutEffect(() => {
    if (text !== '') setOutcome('');
  }, [text]);

  function add(picked: Picked): void {
    if (count >= LIMITS.problems) return setOutcome(`An assignment can have at most ${LIMITS.problems} problems.`);
    onAdd(picked);
    question.read('');
    setOutcome(`Added as problem ${count + 1}. Write the next, or go on below.`);
    document.getElementById(ID)?.focus();
  }

  return (
    <QuestionField id={ID} label="Write a question of your own" question={question}>
      <Guard>{code && reading && <code.WrittenQuestion {...{ question, reading, library }} onAdd={add} />}</Guard>
      <p class="field-message">
        <Fresh>{outcome}</Fresh>
      </p>
    </QuestionField>
  );
}
