import { attempt } from '../../../calc/limits';
import { decodeHandIn, isDamaged, type HandIn } from '../../../course/assignment/hand-in';
import { markWork } from '../../../course/assignment/mark-hand-in';
import { problemsFor, type Library } from '../../../course/assignment/problems';
import { withAnswersShown } from '../../../course/assignment/work';
import { savedWork } from '../saved';

// The results show every answer, and a student can open their own hand-in link as well as a teacher can.

/** The hand-in, if this browser made it. */
export function madeHere(code: string): HandIn | undefined {
  const handIn = decodeHandIn(code);
  if (isDamaged(handIn)) return undefined;
  const { handIns = 0, firstCode, lastCode } = savedWork(handIn.assignment, handIn.name).read();
  const { serial } = handIn;
  // Only the first and the latest are stored, and the oldest work has neither.
  const isOurs = lastCode
    ? [firstCode, lastCode].includes(code) || (serial > 1 && serial < handIns)
    : serial <= handIns;
  return isOurs ? handIn : undefined;
}

/** If this browser made the hand-in, whatever is not yet right in its work can no longer score. */
export function countAsShown(code: string, library: Library): void {
  const { assignment, name } = madeHere(code) ?? {};
  if (!assignment?.givesFeedbackAtOnce || !name) return;
  const saved = savedWork(assignment, name);
  attempt(() => {
    const marked = markWork([...problemsFor(assignment, name, library)], saved.read());
    const open = marked.flatMap(({ last }, place) => (last.verdict === 'correct' ? [] : place));
    saved.update((work) => withAnswersShown(work, open));
  });
}
