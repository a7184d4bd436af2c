import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { LIMITS } from '../../calc/limits';
import { pickedOf, TOO_MANY, type Picked } from '../../course/assignment/assignment';
import type { Library } from '../../course/assignment/problems';
import { savedChoices } from '../assignment/saved-picks';
import { currentCurrency, showCurrencyOfSign } from '../currency/choice';
import { Fresh } from '../currency/Local';
import { Guard } from '../display/Guard';
import { QuestionField } from '../question/QuestionField';
import { useQuestion } from '../question/use-question';
import { useFetched } from '../waiting/on-demand';
import type { ProblemSet } from './use-problem-set';
import { wordsCode } from './words-code';

interface Props {
  library: Library;
  set: ProblemSet;
}

const ID = 'homework-question';

export function QuestionWriter({ library, set }: Props): JSX.Element {
  const count = (set.isStarter ? 0 : set.slots.length) + set.leftOut.length;
  const isFirst = set.leftOut.length === 0 && pickedOf(set.slots).length === 0;
  const question = useQuestion();
  const { text, reading } = question;
  const code = useFetched(wordsCode, text !== '');
  const [outcome, setOutcome] = useState('');
  // An assignment has one currency, which its first question sets.
  useLayoutEffect(() => showCurrencyOfSign(isFirst ? reading?.currency : undefined), [reading?.currency]);
  useLayoutEffect(() => {
    if (text !== '') setOutcome('');
  }, [text]);

  function add(picked: Picked): void {
    if (count >= LIMITS.problems) return setOutcome(TOO_MANY);
    set.add([picked]);
    if (isFirst)
      savedChoices.update((before) => ({ ...before, currency: reading?.currency && currentCurrency().code }));
    question.read('');
    setOutcome(
      `Added as problem ${count + 1}${set.isStarter ? ', in place of the starter set' : ''}. Write the next, or draw more from skills.`,
    );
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
