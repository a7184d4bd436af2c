// The SCORM 1.2 runtime that an LMS puts on a frame above the package.

interface Api {
  LMSInitialize: (nothing: '') => string | boolean;
  LMSFinish: (nothing: '') => string | boolean;
  LMSCommit: (nothing: '') => string | boolean;
  LMSGetValue: (name: string) => string;
  LMSSetValue: (name: string, value: string) => string | boolean;
}

/** None of these throws. */
export interface Runtime {
  get: (name: string) => string;
  set: (name: string, value: string) => boolean;
  /** False if the LMS could not be reached. Nothing is saved without it. */
  commit: () => boolean;
  finish: () => void;
}

/**
 * Moodle counts a value as sent before its request succeeds, and then sends only what has changed. So after a failure
 * each value is first committed as a harmless other, found here by the end of its name, and then as itself.
 */
const STAND_INS: [name: RegExp, standIn: (value: string) => string][] = [
  [/score\./, (value) => value + (value.includes('.') ? '0' : '.0')],
  [/(suspend_data|student_response)$/, (value) => `${value} `],
  [/\.id$/, (value) => `${value}-again`],
  [/\.type$/, () => 'performance'],
  [/\.result$/, () => 'neutral'],
  [/lesson_status$/, (value) => (value === 'completed' ? 'incomplete' : value)],
];

/** A frame from another origin throws when it is looked into, and so may an LMS's own functions. */
function quietly<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch {
    return undefined;
  }
}

const succeeds = (call: () => string | boolean): boolean => String(quietly(call)) === 'true';

/** In the frames above, and then in the window that opened the topmost, and so on. */
function findApi(): Api | undefined {
  const frames = new Set<Window & { API?: Api }>([window]);
  for (const frame of frames) {
    const api = quietly(() => frame.API);
    if (api) return api;
    const next = quietly((): Window | null => (frame.parent === frame ? frame.opener : frame.parent));
    if (next) frames.add(next);
  }
  return undefined;
}

/** Starts a session. Undefined outside an LMS. */
export function startRuntime(): Runtime | undefined {
  const api = findApi();
  if (!api || !succeeds(() => api.LMSInitialize(''))) return undefined;
  const unsent = new Map<string, string>();
  let hasFailed = false;
  const send = (name: string, value: string): boolean => succeeds(() => api.LMSSetValue(name, value));

  const commit = (): boolean => succeeds(() => api.LMSCommit(''));

  function sendAgain(): void {
    for (const [name, value] of unsent) send(name, STAND_INS.find(([end]) => end.test(name))?.[1](value) ?? value);
    commit();
    for (const [name, value] of unsent) send(name, value);
  }

  return {
    get: (name) => String(quietly(() => api.LMSGetValue(name)) ?? ''),
    set(name, value) {
      unsent.set(name, value);
      return send(name, value);
    },
    commit() {
      if (hasFailed) sendAgain();
      hasFailed = !commit();
      if (!hasFailed) unsent.clear();
      return !hasFailed;
    },
    finish: () => void quietly(() => api.LMSFinish('')),
  };
}
