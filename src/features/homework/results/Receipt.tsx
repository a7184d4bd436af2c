import type { JSX } from 'preact';
import { assignmentHref } from '../../../course/assignment/assignment-link';
import type { HandIn } from '../../../course/assignment/hand-in';
import { LinkToGive } from '../../../ui/assignment/LinkToGive';
import { inChosenCurrency } from '../../../ui/currency/choice';

/** What a hand-in link shows in the browser that made it. */
export function Receipt({ handIn, onAdd }: { handIn: HandIn; onAdd: () => void }): JSX.Element {
  const { name, assignment, attempts, time } = handIn;
  const answered = attempts.filter(({ last }) => last.trim() !== '').length;
  const when = time && new Date(time * 1000).toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short' });
  return (
    <section class="panel">
      <h2 class="panel-question">This is your hand-in link, and it works</h2>
      <p>
        <bdi>{name}</bdi>, <bdi>{assignment.title}</bdi>
        {`: ${answered} of ${attempts.length} answered${when ? `, on ${when}` : ''}.`}
      </p>
      <p>
        <b>Opening it does not send it.</b> If you have not yet sent it to your teacher, do that now.
      </p>
      <LinkToGive name="hand-in" label="Your hand-in link" title={assignment.title} link={location.href} />
      <p>
        <a href={inChosenCurrency(assignmentHref(assignment.address))}>Back to the assignment</a>
      </p>
      <h3 class="panel-title">Are you the teacher, trying it out?</h3>
      <p class="aside" id="add-cost">
        The results show every answer. Under this name, a problem that is not right yet will then score nothing.
      </p>
      <button type="button" class="button" aria-describedby="add-cost" onClick={onAdd}>
        Add to results
      </button>
    </section>
  );
}
