import type { JSX } from 'preact';
import type { Assignment } from '../../../course/assignment/assignment';
import { isRight } from '../../../course/assignment/class-results';
import { encodeHandIn, HAND_IN_LIMITS } from '../../../course/assignment/hand-in';
import type { MarkedProblem } from '../../../course/assignment/mark-hand-in';
import { attemptsIn, type Work } from '../../../course/assignment/work';
import { PASS_MARK } from '../../../course/practice/final-test';
import { href, lessonHref } from '../../../text/links';
import { handInLink } from '../../../ui/assignment/hand-in-link';
import { LinkToGive } from '../../../ui/assignment/LinkToGive';
import { Local } from '../../../ui/currency/Local';
import { Output } from '../../../ui/display/Output';
import { TextField } from '../../../ui/fields/Field';

/** What one question is on. */
export interface Topic {
  skill: string;
  title: string;
  lesson: { slug: string; number: number };
}

interface Props {
  assignment: Assignment;
  topics: Topic[];
  marked: MarkedProblem[];
  finished: Work;
  name: string;
  onName: (name: string) => void;
  onAnother: () => void;
}

function remarkOn(score: number, count: number): string {
  if (score === count) return 'A pass, with every one right. You know compound interest.';
  return score >= PASS_MARK
    ? `A pass: the pass mark is ${PASS_MARK}. Here is what is left to review.`
    : `Not a pass yet: the pass mark is ${PASS_MARK}. Here is what to review before another paper.`;
}

function Line({ topic, problem, number }: { topic: Topic; problem: MarkedProblem; number: number }): JSX.Element {
  const { last, right } = problem;
  const [slip] = last.slips;
  return (
    <li data-right={isRight(problem)}>
      <span role="img" aria-label={isRight(problem) ? 'Right' : 'To review'}>
        {isRight(problem) ? '✓' : '×'}
      </span>
      <b>{`${number}. ${topic.title}`}</b>
      <p class="print-only">
        <Local>{problem.story}</Local>{' '}
        {isRight(problem) && (
          <b>
            <Local>{right}</Local>
          </b>
        )}
      </p>
      {!isRight(problem) && (
        <>
          <p>
            {last.text ? ['Your answer was ', <bdi>{last.text}</bdi>, '. '] : 'Left blank. '}
            <Local>{`The answer is ${right}.${slip ? ` ${slip.name}.` : ''}`}</Local>
            <span class="print-only">{` See lesson ${topic.lesson.number}.`}</span>
          </p>
          <p class="slip-links screen-only">
            <a href={lessonHref(`${topic.lesson.slug}/`)}>{`Lesson ${topic.lesson.number}`}</a>
            <a href={href(`/practice/${topic.skill}/`)}>Practise it</a>
            <a href={`#problem-${number}`}>See the question</a>
          </p>
        </>
      )}
    </li>
  );
}

export function FinalResult({ assignment, topics, marked, finished, name, onName, onAnother }: Props): JSX.Element {
  const score = marked.filter(isRight).length;
  const { count, title } = assignment;
  const { time } = finished;
  const student = name.trim().slice(0, HAND_IN_LIMITS.nameCharacters);
  const code =
    student && encodeHandIn({ name: student, assignment, attempts: attemptsIn(finished, count), serial: 1, time });
  return (
    <section class="panel final-result" aria-label="Your result">
      <p class="eyebrow">{`${title}, ${new Date((time ?? 0) * 1000).toLocaleDateString('en-GB', { dateStyle: 'long' })}`}</p>
      <h2 id="final-score" class="solution" tabIndex={-1}>
        You scored <Output name="score">{`${score} out of ${count}`}</Output>
      </h2>
      <p
        class="finding print-only"
        dir="auto"
      >{`Interest on Interest, a course in compound interest. Name: ${student || '_'.repeat(24)}`}</p>
      <p class="finding">{remarkOn(score, count)}</p>
      <ol>
        {topics.map(
          (topic, place) => marked[place] && <Line topic={topic} problem={marked[place]} number={place + 1} />,
        )}
      </ol>
      <div class="student screen-only">
        <TextField
          id="student"
          name="student"
          label="Your name, to print this or hand it in"
          inputMode="text"
          text={name}
          onInput={onName}
        />
      </div>
      <div class="screen-only">
        {code && (
          <>
            <p class="panel-title">To hand it in, send your teacher this link</p>
            <LinkToGive
              copying="secondary"
              name="hand-in"
              label="Your hand-in link"
              title={title}
              link={handInLink(code)}
            />
          </>
        )}
        <div class="actions">
          <button type="button" class="button primary" onClick={() => print()}>
            Print
          </button>
          <button
            type="button"
            class="button"
            onClick={() => confirm('Replace this result with a new paper? Your best score is kept.') && onAnother()}
          >
            Take another paper
          </button>
        </div>
      </div>
    </section>
  );
}
