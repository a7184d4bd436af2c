import { useEffect, useRef, useState } from 'preact/hooks';
import { idOf, type Assignment } from '../../../course/assignment/assignment';
import { isRight } from '../../../course/assignment/class-results';
import { markWork } from '../../../course/assignment/mark-hand-in';
import type { AssignedProblem } from '../../../course/assignment/problems';
import { readSuspended, writeSuspended, type Suspended } from '../../../course/assignment/suspend-data';
import { handedIn, type Work } from '../../../course/assignment/work';
import type { Lms } from './lms';

export interface LmsWork extends Suspended {
  /** The LMS held another assignment's work when this opened. */
  isReplaced: boolean;
  isUnsaved: boolean;
  isSent: boolean;
  update: (change: (before: Work) => Work) => void;
  handIn: () => void;
}

/** A commit can hold the page up, so it waits for typing to pause. */
const COMMIT_PAUSE_MS = 1500;

/** Changes when an answer is checked or shown, and not while one is typed. */
const marksOf = ({ attempts }: Work): string =>
  JSON.stringify(
    Object.entries(attempts).flatMap(([place, { checked, isShown }]) =>
      checked || isShown ? [place, checked, isShown] : [],
    ),
  );

/** A student's work, kept by the LMS. Opening it writes no score: only what the student then does can change one. */
export function useLmsWork(assignment: Assignment, problems: AssignedProblem[], lms: Lms): LmsWork {
  const [opened] = useState(() => readSuspended(lms.recorded.data, idOf(assignment)));
  const [shown, setShown] = useState({ ...opened, isUnsaved: false });
  const [isSent, setIsSent] = useState(true);
  const latest = useRef<Suspended>(opened);
  /** Work whose score the LMS refused. */
  const refused = useRef<Work>();

  function keep(work: Work, scored?: Work): void {
    let { score } = latest.current;
    if (scored) {
      const marked = markWork(problems, scored);
      score = marked.filter(isRight).length;
      refused.current = lms.report(marked, scored.handIns !== undefined) ? undefined : scored;
    }
    latest.current = { work, score };
    const data = writeSuspended(latest.current, idOf(assignment));
    setShown({ work, score, isUnsaved: data === undefined || !lms.suspend(data) });
  }

  const commit = (): void => setIsSent(lms.commit() && !refused.current);

  function update(change: (before: Work) => Work): void {
    const before = latest.current.work;
    const after = change(before);
    // A student who forgets to hand in still has the marks that they were given.
    keep(after, assignment.givesFeedbackAtOnce && marksOf(after) !== marksOf(before) ? after : undefined);
  }

  function handIn(): void {
    const { work } = latest.current;
    // With feedback held back, only the first hand-in counts. A later press just sends that one again.
    if (assignment.givesFeedbackAtOnce || work.handIns === undefined) {
      const done = handedIn(work);
      keep(done, done);
    } else if (refused.current) keep(work, refused.current);
    commit();
  }

  useEffect(() => {
    const timer = setTimeout(commit, COMMIT_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [shown.work]);

  return { ...shown, isReplaced: opened.isOthers === true, isSent, update, handIn };
}
