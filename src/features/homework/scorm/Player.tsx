import type { JSX } from 'preact';
import type { Assignment } from '../../../course/assignment/assignment';
import type { AssignedProblem } from '../../../course/assignment/problems';
import { countOf } from '../../../text/format';
import { FinishButton } from '../../../ui/assignment/FinishButton';
import { ProblemList } from '../../../ui/assignment/ProblemList';
import { Fresh } from '../../../ui/currency/Local';
import { Notices } from '../../../ui/display/Notices';
import type { Lms } from './lms';
import { useLmsWork } from './use-lms-work';

interface Props {
  assignment: Assignment;
  problems: AssignedProblem[];
  lms: Lms;
}

const UNSAVED = 'Your course cannot keep all of this work for another day. Hand in before you leave this page.';
const UNSENT = 'Your course could not be reached. Check your connection, and press Hand in before you leave.';
const REPLACED = 'These problems have changed since you last worked on them, so they start afresh.';
const NOT_RECORDING = 'Your course has opened this for review or practice. Nothing that you do now is recorded.';

export function Player({ assignment, problems, lms }: Props): JSX.Element {
  const { title, count, givesFeedbackAtOnce } = assignment;
  const { work, score, update, handIn, isReplaced, isUnsaved, isSent } = useLmsWork(assignment, problems, lms);
  const { studentName, isRecording, recorded } = lms;
  const isHandedIn = work.handIns !== undefined;
  const scored = score === undefined ? '' : `You scored ${score} out of ${count}.`;
  const onward = givesFeedbackAtOnce
    ? 'You can still improve on it.'
    : 'Your feedback is under each problem. Changes no longer count.';
  const outcome = isRecording ? `Handed in. ${scored} ${onward}` : `${scored} Nothing is being recorded.`;
  // Until this work is scored, the score that stands is the LMS's own.
  const percent = score === undefined ? recorded.score : Math.round((100 * score) / count);
  return (
    <>
      <h1 dir="auto">{title}</h1>
      <p>
        <bdi>{studentName}</bdi>
        {`${studentName && ': '}${countOf(count, 'problems')}. Feedback comes ${givesFeedbackAtOnce ? 'as you go' : 'after you hand in'}. `}
        <Fresh>{isRecording && percent !== '' ? `Your score is ${percent}%.` : ''}</Fresh>
        {!isRecording && recorded.score && `Your recorded score is ${recorded.score}%.`}
      </p>
      <Notices notices={[...(isRecording ? [] : [NOT_RECORDING]), ...(isReplaced ? [REPLACED] : [])]} />
      <ProblemList {...{ assignment, problems, work, update }}>
        <Notices notices={[...(isUnsaved ? [UNSAVED] : []), ...(isSent ? [] : [UNSENT])]} />
        {givesFeedbackAtOnce || isHandedIn ? (
          <button type="button" class={isHandedIn ? 'button' : 'button primary'} onClick={handIn}>
            Hand in
          </button>
        ) : (
          <FinishButton {...{ problems, work }} onClick={handIn} />
        )}
        <p class="finding" role="status">
          {isHandedIn && isSent && outcome}
        </p>
      </ProblemList>
    </>
  );
}
