import type { JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { givesAway } from '../../course/assignment/gives-away';
import type { AssignedProblem } from '../../course/assignment/problems';
import type { SavedAttempt } from '../../course/assignment/work';
import { NO_ENTRIES, type StepEntries } from '../../course/practice/step-entries';
import type { StepMarking } from '../../marking/verdict/mark-step';
import type { Step } from '../../problem/solution/solution';
import { DOLLARS } from '../../text/currency';
import * as markingCode from '../answer/marking-code';
import { useAttempt } from '../answer/use-attempt';
import { FixedCurrency, useCurrency } from '../currency/Local';
import { Notices } from '../display/Notices';
import { AnswerPanel } from '../answer/AnswerPanel';
import type { HintPolicy } from '../answer/Hints';

interface Props {
  number: number;
  problem: AssignedProblem;
  attempt: SavedAttempt;
  onChange: (changes: Partial<SavedAttempt>) => void;
  /** Without it, an answer is only saved. */
  givesFeedback: boolean;
  /** What is done with the feedback can still change the score. */
  stillCounts: boolean;
}

const GIVES_AWAY =
  'This gives the answer away. The problem will then score nothing, and your teacher will see that it was shown.';
const TOO_LATE = 'This change is only practice. It came after the feedback, so it does not count.';

function ProblemPanel(props: Props): JSX.Element {
  const { number, problem, attempt, onChange, givesFeedback, stillCounts } = props;
  const { question, story } = problem;
  const { first, last, checked, hints, isShown, stepsShown = 0, steps = NO_ENTRIES, valuesSeen = [] } = attempt;
  const id = `problem-${number}`;
  const currency = useCurrency();
  const tries = useAttempt(markingCode, question, { typed: last }, ({ verdict }) => {
    const counts = verdict !== 'unreadable' && stillCounts;
    onChange({ checked: last, first: first || (counts ? last : '') });
  });
  // On a reload or a hand-in, every problem's feedback falls due at once. A timer gives each a turn of its own.
  useEffect(() => {
    if (checked !== last || tries.marking) return undefined;
    const timer = setTimeout(tries.restore);
    return () => clearTimeout(timer);
  }, [checked, last]);
  const isUnreadable = tries.marking?.verdict === 'unreadable';
  // Even with feedback held back, a student should know that an answer cannot be read.
  const marking = givesFeedback || isUnreadable ? tries.marking : undefined;

  const forfeits = (step?: Step): boolean =>
    step !== undefined && marking?.verdict !== 'correct' && givesAway(question, step);
  const warningFor = (step?: Step): string | undefined =>
    stillCounts && !isShown && forfeits(step) ? GIVES_AWAY : undefined;
  const hinted = (step?: Step): Partial<SavedAttempt> => ({
    hints: hints + 1,
    ...(forfeits(step) && { isShown: true }),
  });

  /** A step that gives the answer is a try at the problem, and a right one becomes its answer. */
  function takeStep({ verdict, isCarried }: StepMarking, stepId: string): void {
    const typed = steps.checked[stepId];
    if (question.kind !== 'number' || stepId !== question.asked || !typed) return;
    if (verdict === 'unreadable' || marking?.verdict === 'correct') return;
    const tried = { first: first || (stillCounts ? typed : '') };
    onChange(verdict === 'correct' && !isCarried ? { ...tried, last: typed, checked: typed } : tried);
  }

  const policy: HintPolicy = {
    asked: stepsShown,
    onAsk: (asked, givenAway) => onChange({ ...hinted(givenAway), stepsShown: asked }),
    onReveal: (step) =>
      valuesSeen.includes(step.id) || onChange({ ...hinted(step), valuesSeen: [...valuesSeen, step.id] }),
    onStepMarked: takeStep,
    warningFor,
  };
  const needsSteps = tries.needsSteps || attempt.areStepsOpen === true;
  const setEntries = (entries: StepEntries): void =>
    onChange({ steps: entries, areStepsOpen: needsSteps || undefined });
  const notices = [
    ...(problem.unused ?? []),
    ...(isShown && stillCounts ? ['The answer was shown, so this problem scores nothing.'] : []),
    ...(givesFeedback && !stillCounts && last !== first ? [TOO_LATE] : []),
  ];
  return (
    <section class="panel problem" id={id} aria-label={`Problem ${number}`}>
      <FixedCurrency.Provider value={question.isQuoted ? DOLLARS : undefined}>
        <p class="eyebrow">{`Problem ${number}`}</p>
        <AnswerPanel
          id={id}
          question={question}
          story={story(currency)}
          attempt={{ ...tries, marking, needsSteps, entries: steps, setEntries }}
          onWrite={({ typed }) => onChange({ last: typed })}
          hints={givesFeedback ? policy : undefined}
          field={{ context: `problem ${number}`, action: givesFeedback ? undefined : 'Save' }}
          notices={<Notices notices={notices} />}
          remark={tries.marking && !marking && <p class="aside">Saved.</p>}
        />
      </FixedCurrency.Provider>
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
