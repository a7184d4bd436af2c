import type { JSX } from 'preact';
import type { Picked } from '../../course/assignment/assignment';
import { posePicked, type Library } from '../../course/assignment/problems';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { MOST_WORDS_CHARACTERS } from '../../problem/link/own-example';
import { linkToProblem } from '../../problem/link/write-link';
import type { QuestionReading } from '../../reading/question/read-question';
import { summaryOf } from '../../reading/question/summary';
import { href } from '../../text/links';
import { Local } from '../currency/Local';
import { AprChoice } from '../question/AprChoice';
import { DoubtChoices } from '../question/DoubtChoices';
import type { LiveQuestion } from '../question/use-question';

// The parts of the builder that need the question reader, and are fetched with it.

export { checkWords, withPlaceholders } from '../../course/assignment/read-words';

interface Props {
  question: LiveQuestion;
  reading: QuestionReading;
  library: Library;
  onAdd: (picked: Picked) => void;
}

/** What a teacher's question was read as, with its answer and the way to add it. */
export function WrittenQuestion({ question, reading, library, onAdd }: Props): JSX.Element {
  const words = question.readText.trim();
  const { state, doubt, link, assumed } = reading;
  if (words.length > MOST_WORDS_CHARACTERS)
    return <p class="notice">{`A homework question can have at most ${MOST_WORDS_CHARACTERS} characters.`}</p>;
  if (doubt?.name === 'part')
    return <p class="notice">Each problem takes one answer. Add the parts one at a time, each with its figures.</p>;
  if (doubt) return <DoubtChoices doubt={doubt} settle={question.settle} />;
  const posed = state === 'whole' ? posePicked({ problem: link, words }, library) : undefined;
  if (!posed)
    return (
      <p class="notice">
        That could not be read as one whole problem. Reword it in plain text, or{' '}
        <a href={href('/calculator/', { question: words })}>finish it in the calculator</a> and add it from there.
      </p>
    );

  const { problem } = posed.question.solution.plan;

  return (
    <>
      <p class="to-find">
        <Local>{summaryOf(problem, assumed)}</Local>
      </p>
      <AprChoice reading={reading} settle={question.settle} />
      <div class="actions">
        <button
          type="button"
          class="button primary"
          disabled={question.isPending}
          onClick={() => onAdd({ problem: linkToProblem(problem), words })}
        >
          Add this question
        </button>
        <span>
          Marked against{' '}
          <b>
            <Local>{rightAnswer(posed.question)}</Local>
          </b>
        </span>
      </div>
    </>
  );
}
