import { useEffect, useMemo, useState } from 'preact/hooks';
import { likelyErrors } from '../../practice/likely-errors';
import type { PublishedWork } from '../../practice/skill';
import { sheetProblems, VERSION_LETTERS, type SheetProblem, type SheetSettings } from '../../practice/worksheet';
import { inSlices } from '../parts/in-slices';

export interface Sheets {
  sheets: { version: string; problems: SheetProblem[] }[];
  /** The share that is done, while they are being drawn. */
  progress?: number;
}

type Drawn = SheetProblem & { version: string };

/** Typing is given this long to finish. */
const PAUSE_MS = 200;
/** Laying out many problems at once would hold the page up, however they were drawn. */
const PROBLEMS_AT_A_TIME = 4;

function* drawAll(settings: SheetSettings, hasKey: boolean, published: PublishedWork): Generator<Drawn> {
  for (const version of VERSION_LETTERS.slice(0, settings.versions)) {
    for (const problem of sheetProblems(settings, version, published)) {
      // Worked out here, where there are pauses, and remembered for the key.
      if (hasKey && problem.question.kind === 'number') likelyErrors(problem.question);
      yield { ...problem, version };
    }
  }
}

/** A link's sheets are drawn at once, so that none is ever seen in part. After an edit they fill in gradually. */
export function useSheets(
  settings: SheetSettings | undefined,
  hasKey: boolean,
  isEdited: boolean,
  published: PublishedWork,
): Sheets {
  const key = settings
    ? JSON.stringify([
        settings.skills.map(({ slug }) => slug),
        settings.count,
        settings.seed,
        settings.versions,
        hasKey,
      ])
    : '';
  const atOnce = useMemo(() => (settings && !isEdited ? [...drawAll(settings, false, published)] : undefined), [key]);
  const [gradual, setGradual] = useState<{ key: string; drawn: Drawn[] }>();

  useEffect(() => {
    if (!settings || atOnce) return undefined;
    const stop = new AbortController();
    const show = (drawn?: Drawn[]): void => drawn && setGradual({ key, drawn: [...drawn] });
    const timer = setTimeout(
      () => void inSlices(drawAll(settings, hasKey, published), show, stop.signal, PROBLEMS_AT_A_TIME).then(show),
      PAUSE_MS,
    );
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [key]);

  if (!settings) return { sheets: [] };
  const drawn = atOnce ?? (gradual?.key === key ? gradual.drawn : []);
  const share = drawn.length / (settings.count * settings.versions);
  return {
    sheets: VERSION_LETTERS.slice(0, settings.versions).map((version) => ({
      version,
      problems: drawn.filter((each) => each.version === version),
    })),
    progress: share < 1 ? share : undefined,
  };
}
