import { Decimal, roundTo } from '../../../calc/decimal';
import { isRight } from '../../../course/assignment/class-results';
import type { MarkedProblem } from '../../../course/assignment/mark-hand-in';
import { startRuntime, type Runtime } from './runtime';

export interface Lms {
  studentName: string;
  studentId: string;
  /** False when the LMS opened it for review or for no credit. Nothing is then written. */
  isRecording: boolean;
  /** The percent and the data that it held when the session began. */
  recorded: { score: string; data: string };
  /** Each of these is false if the LMS refused. */
  suspend: (data: string) => boolean;
  report: (problems: MarkedProblem[], isHandedIn: boolean) => boolean;
  commit: () => boolean;
}

/** SCORM 1.2 allows 255. One is kept for sending it again. */
const MOST_RESPONSE_CHARACTERS = 254;
const STATUS = 'cmi.core.lesson_status';

function report({ get, set }: Runtime, problems: MarkedProblem[], isHandedIn: boolean): boolean {
  for (const [place, problem] of problems.entries()) {
    const response = problem.last.text + (problem.isShown ? ' (shown)' : '');
    const interaction = {
      id: `problem-${place + 1}`,
      type: 'fill-in',
      student_response: response.slice(0, MOST_RESPONSE_CHARACTERS),
      result: isRight(problem) ? 'correct' : 'wrong',
    };
    // An LMS need not keep these, so a refusal is no fault.
    for (const [name, value] of Object.entries(interaction)) set(`cmi.interactions.${place}.${name}`, value);
  }
  const percent = roundTo(new Decimal(100).times(problems.filter(isRight).length).div(problems.length), 2);
  set('cmi.core.score.min', '0');
  set('cmi.core.score.max', '100');
  const isScored = set('cmi.core.score.raw', percent.toFixed());
  return isScored && (!isHandedIn || get(STATUS) === 'passed' || set(STATUS, 'completed'));
}

/** As SCORM writes a length of time: 0000:12:05. */
function timeSince(start: number): string {
  const seconds = Math.round((performance.now() - start) / 1000);
  const part = (count: number, digits = 2): string => String(Math.floor(count)).padStart(digits, '0');
  return `${part(seconds / 3600, 4)}:${part((seconds / 60) % 60)}:${part(seconds % 60)}`;
}

/** Starts a session, which ends as the page goes. Undefined outside an LMS. */
export function connect(): Lms | undefined {
  const runtime = startRuntime();
  if (!runtime) return undefined;
  const { get, set } = runtime;
  const start = performance.now();
  const isRecording =
    !['review', 'browse'].includes(get('cmi.core.lesson_mode')) && get('cmi.core.credit') !== 'no-credit';

  const commit = (): boolean => {
    if (!isRecording) return true;
    set('cmi.core.session_time', timeSince(start));
    return runtime.commit();
  };

  if (isRecording) {
    if (!['passed', 'completed', 'failed'].includes(get(STATUS))) set(STATUS, 'incomplete');
    set('cmi.core.exit', 'suspend');
  }
  addEventListener('pagehide', () => [commit(), runtime.finish()], { once: true });
  return {
    // An LMS gives "Surname, Given name".
    studentName: get('cmi.core.student_name').split(/, */).reverse().join(' '),
    studentId: get('cmi.core.student_id'),
    isRecording,
    recorded: { score: get('cmi.core.score.raw'), data: get('cmi.suspend_data') },
    suspend: (data) => !isRecording || set('cmi.suspend_data', data),
    report: (problems, isHandedIn) => !isRecording || report(runtime, problems, isHandedIn),
    commit,
  };
}
