import { Decimal, roundTo } from '../../../calc/decimal';
import { isRight } from '../../../course/assignment/class-results';
import type { MarkedProblem } from '../../../course/assignment/mark-hand-in';
import { pack, unpack } from '../../../course/assignment/packing';
import type { Store } from '../../../course/storage/stored';

// The SCORM 1.2 runtime that an LMS puts on a frame above the package.

interface Api {
  LMSInitialize: (nothing: '') => string | boolean;
  LMSFinish: (nothing: '') => string | boolean;
  LMSCommit: (nothing: '') => string | boolean;
  LMSGetValue: (name: string) => string;
  LMSSetValue: (name: string, value: string) => string | boolean;
}

export interface Lms {
  studentName: string;
  studentId: string;
  /** Holds one value, in the LMS's `suspend_data`. */
  store: Store;
  report: (problems: MarkedProblem[], isHandedIn: boolean) => void;
  /** False if the LMS could not be reached. Nothing is saved without it. */
  commit: () => boolean;
}

const MOST = { suspendedCharacters: 4096, responseCharacters: 255 };

const succeeded = (result: string | boolean): boolean => String(result) === 'true';

function apiAbove(frame: (Window & { API?: Api }) | null): Api | undefined {
  try {
    return frame?.API ?? (frame && frame.parent !== frame ? apiAbove(frame.parent) : undefined);
  } catch {
    // A frame from another origin cannot be looked into.
    return undefined;
  }
}

function storeIn(api: Api): Store {
  let packed = api.LMSGetValue('cmi.suspend_data');
  function save(next: string): void {
    if (next.length > MOST.suspendedCharacters || !succeeded(api.LMSSetValue('cmi.suspend_data', next)))
      throw new Error('The LMS cannot hold this work.');
    packed = next;
  }
  return {
    getItem: () => (packed ? (unpack(packed) ?? null) : null),
    setItem: (_, text) => save(pack(text)),
    removeItem: () => save(''),
  };
}

function report(api: Api, problems: MarkedProblem[], isHandedIn: boolean): void {
  for (const [place, problem] of problems.entries()) {
    const response = problem.last.text + (problem.isShown ? ' (shown)' : '');
    const interaction = {
      id: `problem-${place + 1}`,
      type: 'fill-in',
      student_response: response.slice(0, MOST.responseCharacters),
      result: isRight(problem) ? 'correct' : 'wrong',
    };
    for (const [name, value] of Object.entries(interaction))
      api.LMSSetValue(`cmi.interactions.${place}.${name}`, value);
  }
  const percent = roundTo(new Decimal(100).times(problems.filter(isRight).length).div(problems.length), 2);
  for (const [name, value] of Object.entries({ min: '0', max: '100', raw: percent.toFixed() }))
    api.LMSSetValue(`cmi.core.score.${name}`, value);
  if (isHandedIn) api.LMSSetValue('cmi.core.lesson_status', 'completed');
}

/** Starts a session, which ends as the page goes. Undefined outside an LMS. */
export function connect(): Lms | undefined {
  const api = apiAbove(window) ?? apiAbove(window.opener);
  if (!api || !succeeded(api.LMSInitialize(''))) return undefined;
  if (api.LMSGetValue('cmi.core.lesson_status') !== 'completed')
    api.LMSSetValue('cmi.core.lesson_status', 'incomplete');
  api.LMSSetValue('cmi.core.exit', 'suspend');
  addEventListener('pagehide', () => [api.LMSCommit(''), api.LMSFinish('')], { once: true });
  return {
    // An LMS gives "Surname, Given name".
    studentName: api.LMSGetValue('cmi.core.student_name').split(/, */).reverse().join(' '),
    studentId: api.LMSGetValue('cmi.core.student_id'),
    store: storeIn(api),
    report: (problems, isHandedIn) => report(api, problems, isHandedIn),
    commit: () => succeeded(api.LMSCommit('')),
  };
}
