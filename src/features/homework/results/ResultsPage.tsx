import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { namesInList } from '../../../course/assignment/class-list';
import { classResults } from '../../../course/assignment/class-results';
import type { Library } from '../../../course/assignment/problems';
import { resultsCopy } from '../../../course/assignment/results-copy';
import { Fresh } from '../../../ui/currency/Local';
import { Guard } from '../../../ui/display/Guard';
import { Notices } from '../../../ui/display/Notices';
import { download } from '../../../ui/share/download';
import { useStored } from '../../../ui/state/use-stored';
import { Progress } from '../../../ui/waiting/Progress';
import { useSettled } from '../../../ui/waiting/use-settled';
import { savedClassList } from '../saved';
import { ClassReport } from './ClassReport';
import { HandInField } from './HandInField';
import { noticeOf, useHandIns } from './use-hand-ins';
import { useMarked } from './use-marked';

const UNSAVED = 'This browser is not saving the results. Save a copy before you leave.';
const LIST_PAUSE_MS = 300;

export function ResultsPage({ library }: { library: Library }): JSX.Element {
  const list = useStored(savedClassList, '');
  // A saved copy does not replace a list that is in use.
  const { codes, report, setReport, ...adding } = useHandIns((saved) =>
    list.update((now) => (now.trim() ? now : saved)),
  );
  const [clearings, setClearings] = useState(0);
  const { handIns, unmarkable, done, isTracing } = useMarked(codes.value, library);
  const classList = useSettled(list.value, LIST_PAUSE_MS);
  const reports = useMemo(
    () =>
      classResults(handIns, namesInList(classList)).map((results) => (
        <ClassReport
          key={results.key}
          results={results}
          isTracing={isTracing}
          onRemove={(code) => codes.update((all) => all.filter((each) => each !== code))}
        />
      )),
    [handIns, classList, isTracing],
  );
  const total = codes.value.length;

  function clearAll(): void {
    if (!confirm('Remove every hand-in and the class list from this browser?')) return;
    codes.clear();
    list.clear();
    setClearings(clearings + 1);
    setReport({ says: 'The results have been cleared.', notices: [] });
  }

  const saveCopy = (): void => download('Class results.json', 'application/json', resultsCopy(codes.value, list.value));

  return (
    <>
      <div class="panel">
        <HandInField key={clearings} {...adding} />
        <p role="status">
          <Fresh>{report.says}</Fresh>
        </p>
        <Notices notices={[...report.notices, ...unmarkable.map(noticeOf), ...(codes.isUnsaved ? [UNSAVED] : [])]} />
        {done !== undefined && <Progress label={`Marking ${done + 1} of ${total}`} share={done / total} />}
        <details>
          <summary>Class list: see who is missing</summary>
          <div class="field working-field">
            <label for="class-list">One name to a line. The table and the CSV follow this order.</label>
            <div class="control">
              <textarea
                id="class-list"
                name="class-list"
                rows={5}
                dir="auto"
                spellcheck={false}
                value={list.value}
                onInput={({ currentTarget: { value } }) => list.update(() => value)}
              />
            </div>
          </div>
        </details>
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
