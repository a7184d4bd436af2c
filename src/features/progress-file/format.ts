import { SITTING_FORMAT, type Sitting } from '../../course/assignment/sitting';
import { isWork, WORK_VERSION } from '../../course/assignment/work';
import { FINAL_SKILLS } from '../../course/practice/final-test';
import { PROGRESS_FORMAT, type Progress } from '../../course/practice/progress';
import { isRecord } from '../../course/storage/stored';

// The file holds both values just as they are stored, each with its own version, so their migrations serve it too.

const KIND = 'interest-on-interest-progress';
const VERSION = 1;

export interface Learner {
  progress: Progress;
  sitting: Sitting;
}

export type Refusal = 'foreign' | 'damaged' | 'newer';

export function writeProgressFile({ progress, sitting }: Learner): string {
  const finalTest: unknown = JSON.parse(SITTING_FORMAT.write(sitting));
  return JSON.stringify({ kind: KIND, version: VERSION, progress, finalTest }, null, 2);
}

const isText = (value: unknown): boolean => typeof value === 'string';

/** A file has been out of the site's hands, so it is checked more closely than what the browser stores. */
function isSound({ progress, sitting }: Learner): boolean {
  const { lessons, met, tried, slips, finalScore = 0 } = progress;
  return (
    Object.values(lessons).every(({ passed = [] }) => Array.isArray(passed) && passed.every(isText)) &&
    met.every(isText) &&
    Object.values(tried).every(Number.isFinite) &&
    slips.every(({ problem }) => isText(problem)) &&
    Number.isInteger(finalScore) &&
    finalScore >= 0 &&
    finalScore <= FINAL_SKILLS.length &&
    sitting.paper >= 1 &&
    isText(sitting.name) &&
    (sitting.finished === undefined || isWork(sitting.finished))
  );
}

function learnerIn({ version, progress, finalTest }: Record<string, unknown>): Learner | Refusal {
  if (Number(version) > VERSION || (isRecord(finalTest) && Number(finalTest.version) > WORK_VERSION)) return 'newer';
  const read = PROGRESS_FORMAT.parse(JSON.stringify(progress));
  if (read === 'newer') return read;
  const test = SITTING_FORMAT.parse(JSON.stringify(finalTest));
  if (version !== VERSION || typeof read === 'string' || typeof test === 'string') return 'damaged';
  const learner = { progress: read.value, sitting: test.value };
  return isSound(learner) ? learner : 'damaged';
}

export function readProgressFile(text: string): Learner | Refusal {
  try {
    const file: unknown = JSON.parse(text);
    return isRecord(file) && file.kind === KIND ? learnerIn(file) : 'foreign';
  } catch {
    return text.includes(KIND) ? 'damaged' : 'foreign';
  }
}
