import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Assignment } from '../../../course/assignment/assignment';
import { isRight } from '../../../course/assignment/class-results';
import { markWork, type MarkedProblem } from '../../../course/assignment/mark-hand-in';
import type { AssignedProblem } from '../../../course/assignment/problems';
import { handedIn, isWork, NO_WORK, type Work } from '../../../course/assignment/work';
import { stored, versioned } from '../../../course/storage/stored';
import { countOf } from '../../../text/format';
import { ProblemList } from '../../../ui/assignment/ProblemList';
import { Notices } from '../../../ui/display/Notices';
import { useStored } from '../../../ui/state/use-stored';
import type { Lms } from './lms';

interface Props {
  assignment: Assignment;
  problems: AssignedProblem[];
  lms: Lms;
}

/** A commit can hold the page up, so it waits for typing to pause. */
const COMMIT_PAUSE_MS = 1500;

const UNSAVED = 'Your course cannot keep all of this work for another day. Hand in before you leave this page.';
const UNSENT = 'Your course could not be reached. Check your connection, and press Hand in before you leave.';

export function Player({ assignment, problems, lms }: Props): JSX.Element {
  const { title, count, givesFeedbackAtOnce } = assignment;
  const saved = useMemo(() => stored(() => lms.store, 'work', versioned(NO_WORK, isWork)), []);
  const { value: work, update, isUnsaved } = useStored(saved, NO_WORK);
  const [isSent, setIsSent] = useState(true);
  const [score, setScore] = useState<number>();

  function report(of: Work): MarkedProblem[] {
    const marked = markWork(problems, of);
    lms.report(marked, of.handIns !== undefined);
    return marked;
  }

  function handIn(): void {
    // With feedback held back, only the first hand-in counts. A later press just sends that one again.
    if (givesFeedbackAtOnce || work.handIns === undefined) {
      update(handedIn);
      setScore(report(saved.read()).filter(isRight).length);
    }
    setIsSent(lms.commit());
  }

  // A student who forgets to hand in still has the marks that they were given.
  const checked = JSON.stringify(Object.values(work.attempts).map((attempt) => [attempt.checked, attempt.isShown]));
  useEffect(() => {
    const isAnyChecked = Object.values(work.attempts).some((attempt) => attempt.checked !== undefined);
    if (!givesFeedbackAtOnce || !isAnyChecked) return;
    const right = report(work).filter(isRight).length;
    if (work.handIns !== undefined) setScore(right);
  }, [checked]);
  useEffect(() => {
    const timer = setTimeout(() => setIsSent(lms.commit()), COMMIT_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [work]);

  const isHandedIn = work.handIns !== undefined;
  const outcome = [
    score === undefined ? 'Handed in.' : `Handed in. You scored ${score} out of ${count}.`,
    givesFeedbackAtOnce
      ? 'You can still improve on it.'
      : 'Your feedback is under each problem. Changes no longer count.',
  ];
  return (
    <>
      <h1 dir="auto">{title}</h1>
      <p>
        <bdi>{lms.studentName}</bdi>
        {`${lms.studentName && ': '}${countOf(count, 'problems')}. Feedback comes ${givesFeedbackAtOnce ? 'as you go' : 'after you hand in'}, and your course records the score.`}
      </p>
      <ProblemList {...{ assignment, problems, work, update }}>
        <Notices notices={[...(isUnsaved ? [UNSAVED] : []), ...(isSent ? [] : [UNSENT])]} />
        <button type="button" class={isHandedIn ? 'button' : 'button primary'} onClick={handIn}>
          Hand in
        </button>
        <p class="finding" role="status">
          {isHandedIn && isSent && outcome.join(' ')}
        </p>
      </ProblemList>
    </>
  );
}
