import type { ComponentChildren, JSX } from 'preact';
import type { Picked } from '../../course/assignment/assignment';
import type { AssignedProblem } from '../../course/assignment/problems';
import { placeholdersOf } from '../../course/assignment/wording';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { OWN_EXAMPLE } from '../../problem/link/example';
import { MOST_WORDS_CHARACTERS } from '../../problem/link/own-example';
import { linkToProblem } from '../../problem/link/write-link';
import { href } from '../../text/links';
import { Fresh, Local, useCurrency } from '../currency/Local';
import type { Checked } from './use-checked';
import { WordsNotice } from './WordsNotice';

interface Props {
  checked: Checked;
  place: number;
  givesOwnFigures: boolean;
  onReplace: (by: Picked) => void;
  tools: ComponentChildren;
}

interface WordingProps {
  id: string;
  words: string;
  posed: AssignedProblem;
  onInput: (words: string) => void;
}

function Wording({ id, words, posed, onInput }: WordingProps): JSX.Element {
  const { problem } = posed.question.solution.plan;
  const names = placeholdersOf(problem);
  const error = words.length > MOST_WORDS_CHARACTERS ? `Use at most ${MOST_WORDS_CHARACTERS} characters.` : undefined;
  return (
    <details>
      <summary>Tell it in your own words</summary>
      <div class="field working-field">
        <label for={id}>Your story, ending in its question</label>
        <div class="control">
          <textarea
            id={id}
            name="words"
            rows={3}
            dir="auto"
            value={words}
            aria-invalid={Boolean(error)}
            aria-describedby={`${id}-message`}
            onInput={(event) => onInput(event.currentTarget.value)}
          />
        </div>
        <p id={`${id}-message`} class={error ? 'field-message field-error' : 'field-message'}>
          {error} {`These are filled in for you: ${names.join(' ')}`}
        </p>
      </div>
      {problem.unknown !== 'offers' && (
        <a href={href(`/examples/${OWN_EXAMPLE}/`, { ...linkToProblem(problem), words: words.trim() || undefined })}>
          Open it as a worked example
        </a>
      )}
    </details>
  );
}

/** A problem that the teacher wrote or picked, as it stands in their list. */
export function PickedProblem({ checked, place, givesOwnFigures, onReplace, tools }: Props): JSX.Element {
  const currency = useCurrency();
  const { item, posed } = checked;
  return (
    <>
      <p class="story" dir="auto">
        <Fresh>{posed?.story(currency) ?? 'This problem cannot be used. Remove it.'}</Fresh>
      </p>
      <div class="picked-foot">
        <p class="aside">{posed && <Local>{`${posed.question.label}: ${rightAnswer(posed.question)}`}</Local>}</p>
        <span class="tools">{tools}</span>
      </div>
      <div aria-live="polite">
        <WordsNotice {...{ checked, givesOwnFigures, onReplace }} />
      </div>
      {posed && (
        <Wording
          id={`words-${place}`}
          words={item.words ?? ''}
          posed={posed}
          onInput={(words) => onReplace({ ...item, words })}
        />
      )}
    </>
  );
}
