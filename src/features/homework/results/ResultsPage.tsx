import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ClassList } from '../../../course/assignment/class-list';
import { classResults } from '../../../course/assignment/class-results';
import type { Library } from '../../../course/assignment/problems';
import { namesInList } from '../../../course/assignment/register';
import { resultsCopy } from '../../../course/assignment/results-copy';
import { Fresh } from '../../../ui/currency/Local';
import { Guard } from '../../../ui/display/Guard';
import { Notices } from '../../../ui/display/Notices';
import { download } from '../../../ui/share/download';
import { useStored } from '../../../ui/state/use-stored';
import { Progress } from '../../../ui/waiting/Progress';
import { useSettled } from '../../../ui/waiting/use-settled';
import { savedClassLists } from '../saved';
import { ClassLists } from './ClassLists';
import { ClassReport } from './ClassReport';
import { HandInField } from './HandInField';
import { countAsShown, madeHere } from './own-hand-in';
import { noticeOf } from './read-hand-ins';
import { Receipt } from './Receipt';
import { useHandIns } from './use-hand-ins';
import { useMarked } from './use-marked';

const UNSAVED = 'This browser is not saving the results. Save a copy before you leave.';
const LIST_PAUSE_MS = 300;

const NO_LISTS: ClassList[] = [];

/** A saved copy adds its lists, and replaces none that is in use. */
function withRestored(lists: ClassList[], restored: ClassList[]): ClassList[] {
  const added = restored.filter(({ text }) => !lists.some((list) => list.text === text));
  return [...lists, ...added].filter(({ text }) => text.trim());
}

export function ResultsPage({ library }: { library: Library }): JSX.Element {
  const lists = useStored(savedClassLists, NO_LISTS);
  const collected = useHandIns((restored) => lists.update((now) => withRestored(now, restored)));
  const { received, report, setReport, ownCode } = collected;
  const [clearings, setClearings] = useState(0);
  const { handIns, unmarkable, done, isTracing } = useMarked(received, library);
  const settledLists = useSettled(lists.value, LIST_PAUSE_MS);
  const reports = useMemo(() => {
    const registers = settledLists
      .map(({ title, text }, place) => ({
        title: title.trim() || (settledLists.length > 1 ? `Class ${place + 1}` : ''),
        names: namesInList(text),
      }))
      .filter(({ names }) => names.length > 0);
    return classResults(handIns, registers).map((results) => (
      <ClassReport
        key={results.key}
        results={results}
        isTracing={isTracing}
        hasLists={registers.length > 0}
        onOpen={(code) => countAsShown(code, library)}
        onRemove={(code) => collected.remove([code])}
        onChange={collected.put}
      />
    ));
  }, [handIns, settledLists, isTracing]);
  const total = received.length;

  function clearAll(): void {
    if (!confirm('Remove every hand-in and class list from this browser?')) return;
    collected.remove(received.map(({ code }) => code));
    lists.clear();
    setClearings(clearings + 1);
    setReport({ says: 'The results have been cleared.', notices: [] });
  }

  const saveCopy = (): void => download('Class results.json', 'application/json', resultsCopy(received, lists.value));

  function addOwn(code: string): void {
    countAsShown(code, library);
    void collected.addFromAddress();
  }

  const own = ownCode && madeHere(ownCode);
  if (own) return <Receipt handIn={own} onAdd={() => addOwn(ownCode)} />;
  const isUnsaved = collected.isUnsaved || lists.isUnsaved;
  return (
    <>
      <div class="panel">
        <HandInField key={clearings} addPaste={collected.addPaste} addFiles={collected.addFiles} />
        <p role="status">
          <Fresh>{report.says}</Fresh>
        </p>
        <Notices notices={[...report.notices, ...unmarkable.map(noticeOf), ...(isUnsaved ? [UNSAVED] : [])]} />
        {done !== undefined && <Progress label={`Marking ${done + 1} of ${total}`} share={done / total} />}
        <ClassLists lists={lists.value} onChange={(changed) => lists.update(() => changed)} />
      </div>
      <Guard>{reports}</Guard>
      {total > 0 && (
        <div class="actions">
          <button type="button" class="button" onClick={saveCopy}>
            Save a copy
          </button>
          <button type="button" class="button" onClick={clearAll}>
            Clear all results
          </button>
        </div>
      )}
    </>
  );
}
