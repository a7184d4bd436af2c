import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Assignment } from '../../../course/assignment/assignment';
import type { Destination } from '../../../course/assignment/destination';
import { encodeHandIn, HAND_IN_LIMITS } from '../../../course/assignment/hand-in';
import type { AssignedProblem } from '../../../course/assignment/problems';
import { attemptsIn, handedIn, NO_WORK, type Work } from '../../../course/assignment/work';
import { FinishButton } from '../../../ui/assignment/FinishButton';
import { handInLink } from '../../../ui/assignment/hand-in-link';
import { LinkToGive } from '../../../ui/assignment/LinkToGive';
import { ProblemList } from '../../../ui/assignment/ProblemList';
import { Notices } from '../../../ui/display/Notices';
import { CopyButton } from '../../../ui/share/CopyButton';
import { QrCode } from '../../../ui/share/QrCode';
import { useStored } from '../../../ui/state/use-stored';
import { savedWork } from '../saved';
import { SendButton } from './SendButton';

interface Props {
  assignment: Assignment;
  problems: AssignedProblem[];
  name: string;
  destination?: Destination;
  onLeave: () => void;
}

const UNSAVED = 'Your work is not being saved in this browser. Hand in before you leave this page.';
const TOO_LONG = 'This is too long to hand in. Shorten your longest answers.';

function whichCounts({ givesFeedbackAtOnce }: Assignment, { handIns }: Work, isChanged: boolean): string {
  if (givesFeedbackAtOnce) return '';
  const since = isChanged ? ' What you have changed since is not in this link.' : '';
  return handIns === 1
    ? `Your feedback is now under each problem, and it is this first hand-in that counts.${since}`
    : `This is hand-in ${handIns}, made after you saw the feedback. Only your first one counts, so send that too.${since}`;
}

export function StudentWork({ assignment, problems, name, destination, onLeave }: Props): JSX.Element {
  const { value: work, update, isUnsaved } = useStored(savedWork(assignment, name), NO_WORK);
  const codeOf = (of: Work): string =>
    encodeHandIn({
      name,
      assignment,
      attempts: attemptsIn(of, assignment.count),
      serial: of.handIns ?? 0,
      time: of.time,
    });
  const { firstCode, lastCode } = work;
  const isChanged = useMemo(() => lastCode !== undefined && lastCode !== codeOf(work), [work, name]);
  // With feedback held back, the link that counts stays on show while corrections are tried.
  const code = isChanged && assignment.givesFeedbackAtOnce ? undefined : lastCode;

  function withHandIn(before: Work, now: number): Work {
    if (before.lastCode === codeOf(before)) return before;
    const after = handedIn(before, now);
    const made = codeOf(after);
    return { ...after, firstCode: after.handIns === 1 ? made : before.firstCode, lastCode: made };
  }

  function handIn(): void {
    // Where storage is blocked a change is replayed at every read, so it must not look at the clock itself.
    const now = Date.now();
    update((before) => withHandIn(before, now));
  }

  return (
    <ProblemList {...{ assignment, problems, work, update }}>
      <Notices notices={isUnsaved ? [UNSAVED] : []} />
      {isChanged && !code && <p>Your work has changed, so you need a new link.</p>}
      {assignment.givesFeedbackAtOnce || work.handIns !== undefined ? (
        <button
          type="button"
          class={code ? 'button' : 'button primary'}
          aria-describedby="still-to-do"
          onClick={handIn}
        >
          Hand in
        </button>
      ) : (
        <FinishButton {...{ problems, work }} onClick={handIn} />
      )}
      <div aria-live="polite">
        {code && (
          <p class="finding" key={code + isChanged}>
            <b>{destination ? 'One step left: press Send.' : 'One step left: send this link to your teacher.'}</b>
            {` Nothing is sent ${destination ? 'until you do' : 'for you'}. ${whichCounts(assignment, work, isChanged)}`}
          </p>
        )}
      </div>
      {code && (
        <>
          <Notices notices={code.length > HAND_IN_LIMITS.characters ? [TOO_LONG] : []} />
          {destination && (
            <SendButton destination={destination} link={handInLink(code)} subject={`${assignment.title}: ${name}`} />
          )}
          <LinkToGive
            name="hand-in"
            label="Your hand-in link"
            title={assignment.title}
            link={handInLink(code)}
            copying={destination && 'secondary'}
          >
            {!destination && <QrCode text={handInLink(code)} />}
          </LinkToGive>
          <div class="actions">
            {firstCode && firstCode !== code && !assignment.givesFeedbackAtOnce && (
              <CopyButton text={() => handInLink(firstCode)}>Copy your first link</CopyButton>
            )}
            <button type="button" class="button" onClick={onLeave}>
              Clear the screen for the next student
            </button>
          </div>
        </>
      )}
    </ProblemList>
  );
}
