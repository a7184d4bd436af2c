import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Assignment } from '../../course/assignment/assignment';
import { UNTRIED } from '../../course/assignment/hand-in';
import type { AssignedProblem } from '../../course/assignment/problems';
import { attemptsIn, type SavedAttempt, type Work } from '../../course/assignment/work';
import { Fresh } from '../currency/Local';
import { useGradual } from '../waiting/use-gradual';
import { AssignedProblemView } from './AssignedProblemView';

interface Props {
  assignment: Assignment;
  problems: AssignedProblem[];
  work: Work;
  update: (change: (before: Work) => Work) => void;
  /** The way to hand in. */
  children: ComponentChildren;
}

function stillToDo(blanks: number[], unreadable: number[]): string {
  const sentences = [
    blanks.length > 0 && `Still blank: ${blanks.length > 1 ? 'problems' : 'problem'} ${blanks.join(', ')}.`,
    unreadable.length > 0 && `Could not be read, and would score nothing: ${unreadable.join(', ')}.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'Every problem has an answer.';
}

/** An assignment's problems, and what is still to do before it is handed in. */
export function ProblemList({ assignment, problems, work, update, children }: Props): JSX.Element {
  const shown = useGradual(() => problems, '');
  const attempts = attemptsIn(work, problems.length);
  const blanks = attempts.flatMap(({ last }, place) => (last.trim() === '' ? place + 1 : []));
  const [isUnreadableAt, setIsUnreadableAt] = useState<Record<number, boolean>>({});
  const unreadable = attempts.flatMap(({ last }, place) =>
    last.trim() !== '' && isUnreadableAt[place] ? place + 1 : [],
  );

  // Every problem reports on its first render. Returning the same state saves a render for each.
  const noteUnreadable = (place: number) => (isUnreadable: boolean) =>
    setIsUnreadableAt((before) =>
      Boolean(before[place]) === isUnreadable ? before : { ...before, [place]: isUnreadable },
    );

  const change = (place: number) => (changes: Partial<SavedAttempt>) =>
    update((before) => ({
      ...before,
      attempts: { ...before.attempts, [place]: { ...UNTRIED, ...before.attempts[place], ...changes } },
    }));

  const { givesFeedbackAtOnce } = assignment;
  return (
    <>
      {shown.map((problem, place) => (
        <AssignedProblemView
          number={place + 1}
          problem={problem}
          attempt={attempts[place] ?? UNTRIED}
          onChange={change(place)}
          onUnreadable={noteUnreadable(place)}
          givesFeedback={givesFeedbackAtOnce || work.handIns !== undefined}
          stillCounts={givesFeedbackAtOnce}
        />
      ))}
      <section class="panel" aria-label="Handing in" hidden={shown.length < problems.length}>
        <p id="still-to-do">
          <Fresh>{stillToDo(blanks, unreadable)}</Fresh>
        </p>
        {children}
      </section>
    </>
  );
}
