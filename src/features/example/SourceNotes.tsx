import type { JSX } from 'preact';
import type { Misprint } from '../../problem/link/example';
import { href } from '../../text/links';
import type { LiveExample } from './use-live-example';

// These speak of "the article" throughout, so that no learner takes its slip for their own.

/** How the source's working compares, in one line. `anchor` is the start of the address of a step. */
export function SourceLine({
  live: { example, isEdited },
  anchor,
}: {
  live: LiveExample;
  anchor: string;
}): JSX.Element | null {
  if (!example.source) return null;
  const { name, ending, firstWrongStep } = example.source;
  const article = <a href={href(`/sources/#source-${name.toLowerCase()}`)}>A published article</a>;
  if (isEdited)
    return (
      <p class="source-line" key="edited">
        {article} works this problem, but not with your figures. Reset to compare its working.
      </p>
    );
  return (
    <p class="source-line" data-dollars>
      {article} works this problem, and {ending}.{' '}
      {firstWrongStep && (
        <>
          Its first wrong figure is at <a href={`${anchor}-${firstWrongStep}`}>step {firstWrongStep}</a>.
        </>
      )}
    </p>
  );
}

/** What the source printed for a step, marked from the first digit that differs. */
export function MisprintNote({ printed, correct, isCarried }: Misprint): JSX.Element {
  const same = [...printed].findIndex((character, place) => character !== correct[place]);
  return (
    <p class="printed-note" data-dollars>
      {isCarried ? 'So the article gets' : 'The article slips here, to'}{' '}
      <span class="value">
        {printed.slice(0, same)}
        <mark>{printed.slice(same)}</mark>
      </span>
      .
    </p>
  );
}
