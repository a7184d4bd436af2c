import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Assignment } from '../../course/assignment/assignment';
import { problemsFor, type AssignedProblem, type Library } from '../../course/assignment/problems';
import { commonestErrors } from '../../marking/verdict/likely-errors';
import { toQuery } from '../../text/query';
import { useGradual } from '../../ui/waiting/use-gradual';

export interface Sheets {
  sheets: { version: string; problems: AssignedProblem[] }[];
  /** The share that is done, while they are being drawn. */
  progress?: number;
}

interface Wanted {
  /** Undefined while there is no whole list. */
  list?: Assignment;
  versions: string[];
  hasKey: boolean;
}

type Drawn = AssignedProblem & { version: string };

/** Typing is given this long to finish. */
const PAUSE_MS = 200;
const AT_A_TIME = 6;

function* drawAll({ list, versions, hasKey }: Wanted, library: Library): Generator<Drawn> {
  if (!list) return;
  for (const version of versions) {
    for (const problem of problemsFor({ source: { ...list.source, version }, givesOwnFigures: false }, '', library)) {
      // Worked out here, where there are pauses, and remembered for the key.
      if (hasKey && problem.question.kind === 'number') commonestErrors(problem.question);
      yield { ...problem, version };
    }
  }
}

/** The sheets fill in gradually. Only the one that is built into the page, and any being printed, are drawn at once. */
export function useSheets(wanted: Wanted, isEdited: boolean, library: Library): Sheets {
  const { list, versions, hasKey } = wanted;
  const key = list ? [toQuery(list.address), versions, hasKey].join() : '';
  const [urgentKey, setUrgentKey] = useState(import.meta.env.SSR || !location.search ? key : undefined);
  const draw = (): Iterable<Drawn> => drawAll(wanted, library);
  const atOnce = useMemo(() => (key === urgentKey ? [...draw()] : undefined), [key, key === urgentKey]);
  const gradual = useGradual(() => (atOnce ? [] : draw()), key + Boolean(atOnce), isEdited ? PAUSE_MS : 0, AT_A_TIME);

  const drawn = atOnce ?? gradual;
  const share = list ? drawn.length / (list.count * versions.length) : 1;
  useEffect(() => {
    const finish = (): void => void (share < 1 && setUrgentKey(key));
    addEventListener('beforeprint', finish);
    return () => removeEventListener('beforeprint', finish);
  }, [key, share < 1]);

  return {
    sheets: (list ? versions : []).map((version) => ({
      version,
      problems: drawn.filter((each) => each.version === version),
    })),
    progress: share < 1 ? share : undefined,
  };
}
