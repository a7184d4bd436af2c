import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readAssignment, type Assignment } from '../../../course/assignment/assignment';
import { isRight } from '../../../course/assignment/class-results';
import { markWork } from '../../../course/assignment/mark-hand-in';
import { problemsFor } from '../../../course/assignment/problems';
import { handedIn, isWork, NO_WORK, type Work } from '../../../course/assignment/work';
import { finalTestAddress } from '../../../course/practice/final-test';
import { tookFinalTest } from '../../../course/practice/progress';
import { isRecord, stored, versioned } from '../../../course/storage/stored';
import { ProblemList } from '../../../ui/assignment/ProblemList';
import { Notices } from '../../../ui/display/Notices';
import { savedProgress } from '../../../ui/state/saved-progress';
import { useStored } from '../../../ui/state/use-stored';
import { FinalResult, type Topic } from './FinalResult';

interface Sitting {
  paper: number;
  name: string;
  work: Work;
  /** The work as it stood when the test was finished. Later corrections do not change the score. */
  finished?: Work;
}

const FIRST_SITTING: Sitting = { paper: 1, name: '', work: NO_WORK };
const isSitting = (value: unknown): boolean => isRecord(value) && Number.isInteger(value.paper) && isWork(value.work);
const savedSitting = stored(() => localStorage, 'final-test', versioned(FIRST_SITTING, isSitting));

const UNSAVED = 'This browser is not saving your answers. Finish before you leave this page.';

export function FinalTest({ topics }: { topics: Topic[] }): JSX.Element {
  const { value: sitting, update, isUnsaved } = useStored(savedSitting, FIRST_SITTING);
  const { paper, name, work, finished } = sitting;
  const { assignment, problems } = useMemo(() => {
    const read = readAssignment(finalTestAddress(paper)).assignment as Assignment;
    return { assignment: read, problems: [...problemsFor(read, '', { examples: [], published: {} })] };
  }, [paper]);
  const marked = useMemo(() => finished && markWork(problems, finished), [JSON.stringify(finished), problems]);
  // The result stands above the questions, and whoever presses a button is taken to what it brought.
  const [presses, setPresses] = useState(0);
  useLayoutEffect(() => {
    if (presses === 0) return;
    document.getElementById(finished ? 'final-score' : 'final-test')?.focus();
    scrollTo(0, 0);
  }, [presses]);

  function finish(): void {
    const done = handedIn(work);
    update((before) => ({ ...before, work: done, finished: done }));
    savedProgress.update(tookFinalTest(markWork(problems, done).filter(isRight).length));
    setPresses(presses + 1);
  }

  function takeAnother(): void {
    update(() => ({ paper: paper + 1, name, work: NO_WORK }));
    setPresses(presses + 1);
  }

  return (
    <div id="final-test" class="solution" tabIndex={-1} data-finished={marked && ''}>
      <Notices notices={isUnsaved ? [UNSAVED] : []} />
      {finished && marked && (
        <FinalResult
          {...{ assignment, topics, marked, name, finished }}
          onName={(typed) => update((before) => ({ ...before, name: typed }))}
          onAnother={takeAnother}
        />
      )}
      <ProblemList
        key={paper}
        {...{ assignment, problems, work }}
        update={(change) => update((before) => ({ ...before, work: change(before.work) }))}
      >
        {finished ? (
          <a href="#final-test">Back to your result</a>
        ) : (
          <button type="button" class="button primary" aria-describedby="still-to-do" onClick={finish}>
            Finish and see my score
          </button>
        )}
      </ProblemList>
    </div>
  );
}
