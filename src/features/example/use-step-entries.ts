import { useMemo } from 'preact/hooks';
import { isTexts, stored, type Format } from '../../course/storage/stored';
import { NO_ENTRIES, type StepEntries } from '../../course/practice/step-entries';
import { useStored } from '../../ui/state/use-stored';

const FORMAT: Format<StepEntries> = {
  empty: NO_ENTRIES,
  parse(text) {
    const entries = JSON.parse(text) as StepEntries;
    return { value: isTexts(entries.typed) && isTexts(entries.checked) ? entries : NO_ENTRIES };
  },
  write: JSON.stringify,
};

/** Entries that outlast a reload. They go with the browser's tab, so the next person at a shared computer starts clean. */
export function useStepEntries(slug: string): [StepEntries, (entries: StepEntries) => void] {
  const saved = useMemo(() => stored(() => sessionStorage, `steps:${slug}`, FORMAT), [slug]);
  const { value, update } = useStored(saved, NO_ENTRIES);
  return [value, (entries) => update(() => entries)];
}
