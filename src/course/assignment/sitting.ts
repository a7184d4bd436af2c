import { isRecord, versioned, type Format } from '../storage/stored';
import { isWork, NO_WORK, WORK_VERSION, type Work } from './work';

/** The paper of the final test that a learner has open. */
export interface Sitting {
  paper: number;
  name: string;
  work: Work;
  /** The work as it stood when the test was finished. Later corrections do not change the score. */
  finished?: Work;
}

export const FIRST_SITTING: Sitting = { paper: 1, name: '', work: NO_WORK };

export const SITTING_FORMAT: Format<Sitting> = versioned(
  FIRST_SITTING,
  (value) => isRecord(value) && Number.isInteger(value.paper) && isWork(value.work),
  WORK_VERSION,
);

/** How many answers are waiting on a paper that is not finished. */
export function answersWaiting({ work, finished }: Sitting): number {
  return finished ? 0 : Object.values(work.attempts).filter(({ last }) => last.trim() !== '').length;
}
