import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { LIMITS } from '../../calc/limits';
import type { Picked } from '../../course/assignment/assignment';
import { href } from '../../text/links';
import { toQuery } from '../../text/query';
import { savedPicks } from './saved-picks';

function add(picked: Picked): string {
  const before = savedPicks.read();
  const isThere = before.some(
    ({ problem, words }) => toQuery(problem) === toQuery(picked.problem) && words === picked.words,
  );
  if (isThere) return 'It is already in your assignment.';
  if (before.length >= LIMITS.problems) return `An assignment can have at most ${LIMITS.problems} problems.`;
  const isSaved = savedPicks.update((all) => [...all, picked]);
  return isSaved
    ? `Added as problem ${before.length + 1}.`
    : 'This browser is not letting the site save, so it cannot be added.';
}

export function AddToAssignment(picked: Picked): JSX.Element {
  const [outcome, setOutcome] = useState<{ of: string; says: string }>();
  const query = toQuery(picked.problem);
  return (
    <>
      <button type="button" class="button quiet" onClick={() => setOutcome({ of: query, says: add(picked) })}>
        Add to assignment
      </button>
      <span class="added" aria-live="polite">
        {outcome?.of === query && (
          <>
            {outcome.says} <a href={href('/homework/', { from: 'picked' })}>Open the assignment</a>
          </>
        )}
      </span>
    </>
  );
}
