import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PosedProblem } from '../../course/practice/pose';
import type { Skill } from '../../course/practice/skill';
import { reasonForAnswer, rightAnswer } from '../../marking/verdict/answer-words';
import type { Marking } from '../../marking/verdict/marking';
import { askedStep, measureOf, solutionSteps } from '../../marking/verdict/question';
import { AnswerField } from '../../ui/answer/AnswerField';
import { ChoiceField } from '../../ui/answer/ChoiceField';
import { Feedback } from '../../ui/answer/Feedback';
import { FeedbackText } from '../../ui/answer/FeedbackText';
import { HelpSteps } from '../../ui/answer/HelpSteps';
import { rememberSlips } from '../../ui/answer/remember-slips';
import { useAttempt } from '../../ui/answer/use-attempt';
import { WorkingField } from '../../ui/answer/WorkingField';
import { AddToAssignment } from '../../ui/assignment/AddToAssignment';
import { Fresh, Local, Quoted } from '../../ui/currency/Local';
import { Notices } from '../../ui/display/Notices';
import { Share } from '../../ui/share/Share';
import { PROGRESS_TROUBLES } from '../../ui/state/saved-progress';
import { Mastered, type Onward } from './Mastered';
import { useRecord } from './use-record';

interface Props {
  id: string;
  skill: Skill;
  problem: Required<PosedProblem>;
  /** Set when the learner asked for this problem, and expects to go on typing. */
  takesFocus?: boolean;
  /** Lines that came with the link. They are marked at once, and count as help. */
  linkedWorking?: string;
  next?: { label: string; onClick: () => void };
  /** Called after the attempt is added to the saved progress, or found to be there already. */
  onRecorded?: (isRepeat: boolean) => void;
  /** What to offer if this problem masters the skill. */
  onward?: Onward;
  isAssignable?: boolean;
  /** Adds to the feedback for an answer. */
  remark?: (typed: string, marking: Marking) => ComponentChildren;
}

/** How many steps are on show, and how many of those have been given away. The rest ask for their values. */
interface Help {
  shown: number;
  given: number;
}

/** One problem, from first try to solution. Give it a new key for a new problem. */
export function ProblemView({
  id,
  skill,
  problem: { question, texts },
  takesFocus,
  linkedWorking,
  next,
  onRecorded,
  onward,
  isAssignable,
  remark,
}: Props): JSX.Element {
  const [typed, setTyped] = useState('');
  const [lines, setLines] = useState(linkedWorking);
  const attempt = useAttempt(question, typed, lines);
  const [asked, setAsked] = useState<Help>({ shown: 0, given: 0 });
  const { record, hasJustMastered, trouble } = useRecord(skill, question, onRecorded);
  const root = useRef<HTMLDivElement>(null);
  const steps = solutionSteps(question);
  const { marking } = attempt;
  const help = attempt.needsSteps ? { ...asked, shown: steps.length } : asked;
  const isCorrect = marking?.verdict === 'correct';
  const isSolutionShown = help.given >= steps.length;

  useLayoutEffect(() => {
    if (takesFocus) root.current?.querySelector('input')?.focus();
    if (root.current?.contains(document.activeElement)) attempt.prepare();
    if (linkedWorking) attempt.restore();
  }, []);

  function submit(): void {
    const made = attempt.send();
    if (made) rememberSlips(question, made);
    if (made?.verdict === 'correct' || made?.verdict === 'wrong') record(made.verdict === 'correct' && !linkedWorking);
  }

  function giveHelp(shown: number, given: number): void {
    record(false);
    setAsked({ shown, given });
    // The button is about to go, and focus must not go with it.
    if (shown >= steps.length) root.current?.querySelector<HTMLElement>('.solution')?.focus();
  }

  // A hint asks for its step's value first. In a multiple-choice problem it just shows the step.
  const hint = (): void => giveHelp(help.shown + 1, question.kind === 'number' ? help.shown : help.shown + 1);

  return (
    <Quoted.Provider value={question.isQuoted === true}>
      <div class="problem" ref={root} data-dollars={question.isQuoted} onFocusIn={attempt.prepare}>
        <p class="story" id={`${id}-prompt`}>
          <Local>{question.prompt}</Local>
        </p>
        {question.note && <p class="aside">{question.note}</p>}
        <div role="group" aria-labelledby={`${id}-prompt`}>
          {question.kind === 'number' && lines !== undefined && (
            <WorkingField
              id={`${id}-working`}
              question={question}
              isMarked={marking?.lines !== undefined}
              text={lines}
              onInput={setLines}
              onSubmit={submit}

              takesFocus={!linkedWorking}
            />
          )}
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
            <ChoiceField
              id={id}
              question={question}
              verdict={marking?.verdict}

              onInput={setTyped}
              onSubmit={submit}
            />
          )}
          {question.kind === 'number' && lines === undefined && (
            <button type="button" class="button quiet add-working" onClick={() => setLines('')}>
              Add your working
            </button>
          )}
        </div>
        <Feedback marking={marking} count={attempt.count}>
          {marking && (
            <>
              <FeedbackText marking={marking} solution={question.solution} />
              {remark?.(typed, marking)}
            </>
          )}
        </Feedback>
        <Notices notices={trouble ? [PROGRESS_TROUBLES[trouble]] : []} />
        <div aria-live="polite">{hasJustMastered && <Mastered skill={skill} onward={onward} />}</div>
        <div class="solution" tabIndex={-1} aria-live="polite">
          <HelpSteps {...{ id, question, attempt, ...help }} onMarked={(ofStep) => rememberSlips(question, ofStep)} />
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
          {help.shown < steps.length && !isCorrect && (
            <button key="step" type="button" class="button" onClick={hint}>
              <Fresh>{help.shown === 0 ? 'Show a step' : 'Show the next step'}</Fresh>
            </button>
          )}
          {!isSolutionShown && (help.shown > 0 || isCorrect) && (
            <button key="solution" type="button" class="button" onClick={() => giveHelp(steps.length, steps.length)}>
              Show the whole solution
            </button>
          )}
          <span class="tools">
            {next && !isCorrect && !isSolutionShown && (
              <button type="button" class="button quiet" onClick={next.onClick}>
                Skip
              </button>
            )}
            <Share title={skill.title} path={`/practice/${skill.slug}/`} texts={texts}>
              {isAssignable && <AddToAssignment problem={{ skill: skill.slug, ...texts }} />}
            </Share>
          </span>
        </div>
      </div>
    </Quoted.Provider>
  );
}
