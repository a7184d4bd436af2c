import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AssignedProblem } from '../../course/assignment/problems';
import { alsoRight } from '../../marking/verdict/also-right';
import { reasonForAnswer, rightAnswer, writeAsAnswer } from '../../marking/verdict/answer-words';
import { commonestErrors } from '../../marking/verdict/likely-errors';
import { solutionSteps, type Question } from '../../marking/verdict/question';
import { DOLLARS } from '../../text/currency';
import { FixedCurrency, Fresh, Local, useCurrency } from '../../ui/currency/Local';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';

interface Props {
  problems: AssignedProblem[];
}

/** Drawn once for a question, so that a title being typed or a problem being added redraws nothing. */
function Item({ problem, body }: { problem: AssignedProblem; body: (question: Question) => JSX.Element }): JSX.Element {
  const { question, story } = problem;
  const currency = useCurrency();
  return useMemo(
    () => (
      <li>
        <FixedCurrency.Provider value={question.isQuoted ? DOLLARS : undefined}>
          <p dir="auto">
            <Fresh>{story(currency)}</Fresh>
          </p>
          {question.note && <p class="aside">{question.note}</p>}
          {body(question)}
        </FixedCurrency.Provider>
      </li>
    ),
    [question, currency],
  );
}

function roomToAnswer(question: Question): JSX.Element {
  return (
    <>
      {question.kind === 'choice' && (
        <ul class="sheet-options">
          {question.options.map(({ label, step }) => (
            <li>
              {label} {step && <Formula step={step} />}
            </li>
          ))}
        </ul>
      )}
      <p class="sheet-answer">
        <Local>{question.label}</Local>
      </p>
    </>
  );
}

export function Problems({ problems }: Props): JSX.Element {
  return (
    <ol class="sheet-problems">
      {problems.map((problem) => (
        <Item problem={problem} body={roomToAnswer} />
      ))}
    </ol>
  );
}

function wrongAnswers(question: Question): [answer: string, cause: string][] {
  if (question.kind === 'choice')
    return question.options
      .filter(({ isRight, step }) => !isRight && !step)
      .map(({ label, feedback }) => [`${label}.`, feedback]);
  return commonestErrors(question).map(({ value, slips: [{ mistake }] }) => [
    writeAsAnswer(question, value),
    mistake.name,
  ]);
}

export function AnswerList({ problems }: Props): JSX.Element {
  return (
    <ol class="sheet-answers">
      {problems.map(({ question }) => (
        <li>
          <Local>{rightAnswer(question)}</Local>
        </li>
      ))}
    </ol>
  );
}

function solutionOf(question: Question): JSX.Element {
  const wrong = wrongAnswers(question);
  return (
    <>
      <p>
        <b>
          <Local>{`Answer: ${rightAnswer(question)}.`}</Local>
        </b>{' '}
        <Local>{reasonForAnswer(question)}</Local>
      </p>
      {question.kind === 'number' &&
        alsoRight(question).map(({ value, says }) => (
          <p class="aside">
            <Local>{`Also right: ${writeAsAnswer(question, value)}, which is ${says}.`}</Local>
          </p>
        ))}
      <Steps steps={solutionSteps(question)} brief />
      {wrong.length > 0 && (
        <div class="sheet-errors">
          Likely wrong answers:
          <ul>
            {wrong.map(([answer, cause]) => (
              <li>
                <b>
                  <Local>{answer}</Local>
                </b>{' '}
                {cause}
              </li>
            ))}
          </ul>
        </div>
      )}
    </>
  );
}

export function AnswerKey({ problems }: Props): JSX.Element {
  return (
    <ol class="sheet-problems sheet-key">
      {problems.map((problem) => (
        <Item problem={problem} body={solutionOf} />
      ))}
    </ol>
  );
}
