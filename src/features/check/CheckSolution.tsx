import type { JSX } from 'preact';
import { rightAnswer } from '../../marking/verdict/answer-words';
import type { Marking } from '../../marking/verdict/marking';
import { solutionSteps, type NumberQuestion } from '../../marking/verdict/question';
import { Local } from '../../ui/currency/Local';
import { Output } from '../../ui/display/Output';
import { Steps } from '../../ui/maths/Steps';

export function CheckSolution({ question, marking }: { question: NumberQuestion; marking?: Marking }): JSX.Element {
  const { aside } = question.solution;
  return (
    <>
      <h2>
        The solution gives{' '}
        <Output name={question.asked}>
          <Local>{rightAnswer(question)}</Local>
        </Output>
      </h2>
      <Steps steps={solutionSteps(question)} brief={marking !== undefined} />
      {aside && marking?.verdict !== 'correct' && (
        <p>
          <Local>{aside}</Local>
        </p>
      )}
    </>
  );
}
