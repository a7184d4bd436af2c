import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reasonForAnswer, rightAnswer } from '../../practice/answer-words';
import { slipsFor } from '../../practice/mark';
import type { Marking } from '../../practice/marking';
import type { PosedProblem } from '../../practice/pose';
import { problemKey } from '../../practice/problem-key';
import { answered } from '../../practice/progress';
import { askedStep, measureOf, solutionSteps, type Question } from '../../practice/question';
import type { Skill } from '../../practice/skill';
import { Local, Quoted } from '../currency/Local';
import { Guard, safely } from '../parts/Guard';
import { savedProgress } from '../parts/saved-progress';
import { Share } from '../parts/Share';
import { Steps } from '../parts/Steps';
import { AnswerField } from './AnswerField';
import { ChoiceField } from './ChoiceField';
import { Feedback } from './Feedback';
import { FeedbackText } from './FeedbackText';
import { markSafely } from './mark-safely';

interface Props {
  id: string;
  skill: Skill;
  problem: Required<PosedProblem>;
  /** Set when the learner asked for this problem, and expects to go on typing. */
  takesFocus?: boolean;
  next?: { label: string; onClick: () => void };
  /** Called after the attempt is added to the saved progress, or found to be there already. */
  onRecorded?: (isRepeat: boolean) => void;
  /** Adds to the feedback for an answer. */
  remark?: (typed: string, marking: Marking) => ComponentChildren;
}

/** Does ahead of time what the first feedback would otherwise wait for. */
function prepareFor(question: Question): void {
  if (question.kind === 'number') setTimeout(() => safely(() => slipsFor(question)));
  for (const font of ['1em KaTeX_Main', 'italic 1em KaTeX_Math']) document.fonts.load(font).catch(() => undefined);
}

/** One problem, from first try to solution. Give it a new key for a new problem. */
export function ProblemView({
  id,
  skill,
  problem: { question, texts },
  takesFocus,
  next,
  onRecorded,
  remark,
}: Props): JSX.Element {
  const [typed, setTyped] = useState('');
  const [attempt, setAttempt] = useState<{ typed: string; marking: Marking; count: number }>();
  const [stepsShown, setStepsShown] = useState(0);
  const isRecorded = useRef(false);
  const root = useRef<HTMLDivElement>(null);
  const steps = solutionSteps(question);
  // A verdict stands only while the answer is the one that was marked.
  const marking = attempt?.typed === typed ? attempt.marking : undefined;
  const isCorrect = marking?.verdict === 'correct';
  const isSolutionShown = stepsShown >= steps.length;

  useLayoutEffect(() => {
    if (takesFocus) root.current?.querySelector('input')?.focus();
  }, []);

  function record(unaided: boolean): void {
    if (isRecorded.current) return;
    isRecorded.current = true;
    const key = problemKey(skill, question);
    const isRepeat = savedProgress.read().progress.met.includes(key);
    savedProgress.update(answered(skill.slug, key, unaided));
    onRecorded?.(isRepeat);
  }

  function submit(): void {
    const marking = markSafely(question, typed);
    setAttempt({ typed, marking, count: (attempt?.count ?? 0) + 1 });
    if (marking.verdict === 'correct' || marking.verdict === 'wrong') record(marking.verdict === 'correct');
  }

  function showSteps(count: number): void {
    record(false);
    setStepsShown(count);
    // The help buttons are about to go, and focus must not go with them.
    if (count >= steps.length) root.current?.querySelector<HTMLElement>('.solution')?.focus();
  }

  return (
    <Quoted.Provider value={question.isQuoted === true}>
      <div class="problem" ref={root} data-dollars={question.isQuoted} onFocusIn={() => prepareFor(question)}>
        <p class="story" id={`${id}-prompt`}>
          <Local>{question.prompt}</Local>
        </p>
        <div role="group" aria-labelledby={`${id}-prompt`}>
          {question.kind === 'number' ? (
            <AnswerField
              id={`${id}-answer`}
              label={question.label}
              measure={measureOf(askedStep(question))}
              text={typed}
              onInput={setTyped}
              onSubmit={submit}
            />
          ) : (
            <ChoiceField id={id} question={question} verdict={marking?.verdict} onInput={setTyped} onSubmit={submit} />
          )}
        </div>
        <Feedback marking={marking} count={attempt?.count ?? 0}>
          {marking && (
            <>
              <FeedbackText marking={marking} working={question.working} />
              {remark?.(typed, marking)}
            </>
          )}
        </Feedback>
        <div class="solution" tabIndex={-1} aria-live="polite">
          <Guard>{stepsShown > 0 && <Steps steps={steps.slice(0, stepsShown)} />}</Guard>
          {isSolutionShown && (
            <p>
              The answer is{' '}
              <b>
                <Local>{rightAnswer(question)}</Local>
              </b>
              . <Local>{reasonForAnswer(question)}</Local>
            </p>
          )}
        </div>
        <div class="actions">
          {next && (isCorrect || isSolutionShown) && (
            <button key="next" type="button" class="button primary" onClick={next.onClick}>
              {next.label}
            </button>
          )}
          {!isSolutionShown && !isCorrect && (
            <button key="step" type="button" class="button" onClick={() => showSteps(stepsShown + 1)}>
              {stepsShown === 0 ? 'Show a step' : 'Show the next step'}
            </button>
          )}
          {!isSolutionShown && (stepsShown > 0 || isCorrect) && (
            <button key="solution" type="button" class="button" onClick={() => showSteps(steps.length)}>
              Show the whole solution
            </button>
          )}
          <span class="tools">
            {next && !isCorrect && !isSolutionShown && (
              <button type="button" class="button quiet" onClick={next.onClick}>
                Skip
              </button>
            )}
            <Share title={skill.title} path={`/practice/${skill.slug}/`} texts={texts} />
          </span>
        </div>
      </div>
    </Quoted.Provider>
  );
}
