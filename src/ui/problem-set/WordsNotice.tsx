import type { JSX } from 'preact';
import type { Picked } from '../../course/assignment/assignment';
import { fixesFigures, strayPlaceholder } from '../../course/assignment/wording';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { Local } from '../currency/Local';
import type { Checked } from './use-checked';

interface Props {
  checked: Checked;
  givesOwnFigures: boolean;
  onReplace: (item: Picked) => void;
}

/** The one thing that a teacher most needs to know about their own words, if any. */
export function WordsNotice({
  checked: { item, posed, words, freed },
  givesOwnFigures,
  onReplace,
}: Props): JSX.Element | null {
  if (!posed || !words) return null;
  const { problem } = posed.question.solution.plan;
  const stray = strayPlaceholder(item.words ?? '', problem);
  const offer = (label: string, replacement: Picked): JSX.Element => (
    <div class="actions">
      <button type="button" class="button" onClick={() => onReplace(replacement)}>
        {label}
      </button>
    </div>
  );

  if (stray) return <p class="notice">{`This problem has no ${stray}.`}</p>;
  if (words.standing === 'differ')
    return (
      <div class="notice">
        <p>
          <Local>{`Your words seem to ask for something else. ${words.question.label}: ${rightAnswer(words.question)}. A student who answers that would be marked wrong.`}</Local>
        </p>
        {offer('Mark what the words ask', words.worded)}
      </div>
    );
  if (givesOwnFigures && fixesFigures(item.words, posed.question))
    return (
      <div class="notice">
        <p>Its figures are typed in, so every student gets the same ones.</p>
        {freed && offer('Let them vary', { ...item, words: freed })}
      </div>
    );
  if (words.standing === 'agree') return null;
  return (
    <p class="aside">
      The site cannot confirm these words. Check that they give every figure, and ask for that answer.
    </p>
  );
}
