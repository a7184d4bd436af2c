import { useLayoutEffect, useState } from 'preact/hooks';

/** What a learner has put in the steps, by each step's id. */
export interface StepEntries {
  typed: Record<string, string>;
  /** The text as it was when it was last checked. */
  checked: Record<string, string>;
}

export const NO_ENTRIES: StepEntries = { typed: {}, checked: {} };

function isTexts(value: unknown): boolean {
  return typeof value === 'object' && value !== null && Object.values(value).every((text) => typeof text === 'string');
}

/** Entries that outlast a reload. They go when the browser's tab is closed, so the next person at a shared computer starts clean. */
export function useStepEntries(slug: string): [StepEntries, (entries: StepEntries) => void] {
  const key = `interest-on-interest:steps:${slug}`;
  const [entries, setEntries] = useState(NO_ENTRIES);
  useLayoutEffect(() => {
    try {
      const stored: Partial<StepEntries> | null = JSON.parse(sessionStorage.getItem(key) ?? 'null');
      if (isTexts(stored?.typed) && isTexts(stored?.checked)) setEntries(stored as StepEntries);
    } catch {
      // Blocked or damaged: start empty.
    }
  }, [key]);

  function save(next: StepEntries): void {
    setEntries(next);
    try {
      sessionStorage.setItem(key, JSON.stringify(next));
    } catch {
      // Blocked or full: the entries last as long as the page does.
    }
  }
  return [entries, save];
}
