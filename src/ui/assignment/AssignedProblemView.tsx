import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { givesAway } from '../../course/assignment/gives-away';
import type { AssignedProblem } from '../../course/assignment/problems';
import type { SavedAttempt } from '../../course/assignment/work';
import { askedStep, measureOf, solutionSteps } from '../../marking/verdict/question';
import type { Step } from '../../problem/solution/solution';
import { AnswerField } from '../answer/AnswerField';
import { ChoiceField } from '../answer/ChoiceField';
import { Feedback } from '../answer/Feedback';
import { FeedbackText } from '../answer/FeedbackText';
import { HelpSteps } from '../answer/HelpSteps';
import { RevealButton } from '../answer/RevealButton';
import { useAttempt } from '../answer/use-attempt';
import { Quoted, useCurrency } from '../currency/Local';
import { Notices } from '../display/Notices';

interface Props {
  number: number;
  problem: AssignedProblem;
  attempt: SavedAttempt;
  onChange: (changes: Partial<SavedAttempt>) => void;
  /** Told whether the answer has been checked and could not be read. */
  onUnreadable: (isUnreadable: boolean) => void;
  /** Without it, an answer is only saved. */
  givesFeedback: boolean;
  /** What is done with the feedback can still change the score. */
  stillCounts: boolean;
}

const GIVES_AWAY =
  'This gives the answer away. The problem will then score nothing, and your teacher will see that it was shown.';

function ProblemPanel(props: Props): JSX.Element {
  const { number, problem, attempt, onChange, onUnreadable, givesFeedback, stillCounts } = props;
  const { question, story } = problem;
  const { first, last, checked, hints, isShown, stepsShown = 0 } = attempt;
  const id = `problem-${number}`;
  const currency = useCurrency();
  const tries = useAttempt(question, last);
  const steps = solutionSteps(question);
  // On a reload or a hand-in, every problem's feedback falls due at once. A timer gives each a turn of its own.
  useEffect(() => {
    if (checked !== last || tries.marking) return undefined;
    const timer = setTimeout(tries.restore);
    return () => clearTimeout(timer);
  }, [checked, last]);
  const isUnreadable = tries.marking?.verdict === 'unreadable';
  useEffect(() => onUnreadable(isUnreadable), [isUnreadable]);
  // Even with feedback held back, a student should know that an answer cannot be read.
  const marking = givesFeedback || isUnreadable ? tries.marking : undefined;
  const shown = tries.needsSteps ? steps.length : Math.min(stepsShown, steps.length);

  // A numerical problem's newest step asks for its value, and the ones before it are worked.
  const worked = question.kind === 'number' ? stepsShown - 1 : stepsShown;
  const forfeits = (step?: Step): boolean =>
    step !== undefined && marking?.verdict !== 'correct' && givesAway(question, step);
  const warningFor = (step?: Step): string | undefined =>
    stillCounts && !isShown && forfeits(step) ? GIVES_AWAY : undefined;
  const hinted = (step?: Step): Partial<SavedAttempt> => ({
    hints: hints + 1,
    ...(forfeits(step) && { isShown: true }),
  });

  function submit(): void {
    const counts = tries.send()?.verdict !== 'unreadable' && givesFeedback;
    onChange({ checked: last, first: first || (counts ? last : '') });
  }

  const field = {
    onInput: (text: string) => text !== last && onChange({ last: text }),
    onSubmit: submit,
    action: givesFeedback ? undefined : 'Save',
  };
  return (
    <section class="panel problem" id={id} aria-label={`Problem ${number}`}>
      <Quoted.Provider value={question.isQuoted === true}>
        <p class="eyebrow">{`Problem ${number}`}</p>
        <p class="story" id={`${id}-prompt`} dir="auto">
          {story(currency)}
        </p>
        {question.note && <p class="aside">{question.note}</p>}
        <Notices notices={problem.unused ?? []} />
        <div role="group" aria-labelledby={`${id}-prompt`}>
          {question.kind === 'number' ? (
            <AnswerField
              {...field}
              id={`${id}-answer`}
              label={question.label}
              context={`problem ${number}`}
              measure={measureOf(askedStep(question))}
              text={last}
            />
          ) : (
            <ChoiceField {...field} id={id} question={question} chosen={last} verdict={marking?.verdict} />
          )}
        </div>
        {isShown && stillCounts && <p class="notice spaced">The answer was shown, so this problem scores nothing.</p>}
        <Feedback marking={marking} count={tries.count}>
          {marking ? (
            <FeedbackText marking={marking} solution={question.solution} />
          ) : (
            tries.marking && <p class="aside">Saved.</p>
          )}
        </Feedback>
        <div class="solution" aria-live="polite">
          {givesFeedback && (
            <HelpSteps
              {...{ id, question, shown, warningFor }}
              attempt={tries}
              given={Math.max(0, worked)}
              onReveal={(step) => onChange(hinted(step))}
            />
          )}
        </div>
        {givesFeedback && shown < steps.length && marking?.verdict !== 'correct' && (
          <RevealButton
            label={stepsShown === 0 ? 'Show a step' : 'Show the next step'}
            warning={warningFor(steps[worked])}
            onClick={() => onChange({ ...hinted(steps[worked]), stepsShown: stepsShown + 1 })}
          />
        )}
      </Quoted.Provider>
    </section>
  );
}

/** A keystroke in one problem leaves the others alone. */
export function AssignedProblemView(props: Props): JSX.Element {
  const { problem, attempt, givesFeedback } = props;
  return useMemo(
    () => <ProblemPanel key={givesFeedback} {...props} />,
    [problem, JSON.stringify(attempt), givesFeedback],
  );
}
