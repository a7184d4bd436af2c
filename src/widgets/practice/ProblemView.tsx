import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { reasonForAnswer, rightAnswer } from '../../practice/answer-words';
import type { Marking } from '../../practice/mark';
import type { Problem } from '../../practice/problem';
import { answered } from '../../practice/progress';
import { measureOf, solutionSteps, unitOf } from '../../practice/question';
import type { Skill } from '../../practice/skill';
import { savedProgress } from '../parts/saved-progress';
import { Share } from '../parts/Share';
import { Steps } from '../parts/Steps';
import { AnswerField } from './AnswerField';
import { ChoiceField } from './ChoiceField';
import { Feedback } from './Feedback';

type Marker = typeof import('./marker');

interface Props {
  id: string;
  skill: Skill;
  problem: Required<Problem>;
  /** Set when the learner asked for this problem, and expects to go on typing. */
  takesFocus?: boolean;
  next?: { label: string; onClick: () => void };
  /** Called after the attempt is added to the saved progress. */
  onRecorded?: () => void;
  /** Adds to the feedback for an answer. */
  remark?: (typed: string, marking: Marking) => ComponentChildren;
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
  const [marker, setMarker] = useState<Marker | 'failed'>();
  const isRecorded = useRef(false);
  const root = useRef<HTMLDivElement>(null);
  const steps = solutionSteps(question);
  const isCorrect = attempt?.marking.verdict === 'correct';
  const isSolutionShown = stepsShown >= steps.length;

  useLayoutEffect(() => {
    if (takesFocus) root.current?.querySelector('input')?.focus();
  }, []);
  useEffect(() => {
    if (typeof marker === 'object') marker.prepareFor(question);
  }, [marker]);

  async function loadMarker(): Promise<Marker | undefined> {
    const loaded = typeof marker === 'object' ? marker : await import('./marker').catch(() => undefined);
    setMarker(loaded ?? 'failed');
    return loaded;
  }

  function record(unaided: boolean): void {
    if (isRecorded.current) return;
    isRecorded.current = true;
    savedProgress.update(answered(skill.slug, unaided));
    onRecorded?.();
  }

  async function submit(): Promise<void> {
    const marking = (await loadMarker())?.mark(question, typed);
    if (!marking) return;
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
    <div class="problem" ref={root} onFocusIn={loadMarker}>
      <p class="story" id={`${id}-prompt`}>
        {question.prompt}
      </p>
      <div role="group" aria-labelledby={`${id}-prompt`}>
        {question.kind === 'number' ? (
          <AnswerField
            id={`${id}-answer`}
            label={question.label}
            measure={measureOf(unitOf(question))}
            text={typed}
            onInput={setTyped}
            onSubmit={submit}
          />
        ) : (
          <ChoiceField id={id} question={question} onInput={setTyped} onSubmit={submit} />
        )}
      </div>
      <Feedback marking={attempt?.marking} count={attempt?.count ?? 0}>
        {marker === 'failed' && (
          <p class="notice">Marking could not be loaded. Check your connection and reload the page.</p>
        )}
        {attempt && typeof marker === 'object' && (
          <>
            <marker.FeedbackText marking={attempt.marking} working={question.working} />
            {remark?.(attempt.typed, attempt.marking)}
          </>
        )}
      </Feedback>
      <div class="solution" tabIndex={-1} aria-live="polite">
        {stepsShown > 0 && <Steps steps={steps.slice(0, stepsShown)} />}
        {isSolutionShown && (
          <p>
            The answer is <b>{rightAnswer(question)}</b>. {reasonForAnswer(question)}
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
  );
}
