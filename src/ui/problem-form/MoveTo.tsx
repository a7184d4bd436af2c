import type { JSX } from 'preact';
import { findingOf } from '../../problem/kinds/kind';
import { linkTo } from '../../problem/link/write-link';
import { href, lessonHref } from '../../text/links';
import { toCheck } from './open-link';
import type { LiveForm } from './use-problem-form';

const PLACES = {
  calculator: ['/calculator/', 'Open in the calculator'],
  check: ['/check/', 'Check my answer to this'],
} as const;

/** An item for a panel's menu. */
export function ClassLink({ live }: { live: LiveForm }): JSX.Element {
  return (
    <a class="button quiet" href={`${href('/teachers/', live.address)}#build-a-link`}>
      Build a link for a class
    </a>
  );
}

/** Takes the problem on show to its lesson, or to the other pages that share its form. */
export function MoveTo({
  from,
  live: { address, reading },
}: {
  from: keyof typeof PLACES | 'teachers';
  live: LiveForm;
}): JSX.Element {
  return (
    <p class="onward">
      {reading.problem && (
        <a href={lessonHref(findingOf(reading.problem).lesson(reading.problem))}>Read the lesson on this</a>
      )}
      {Object.entries(PLACES).map(
        ([page, [path, label]]) =>
          page !== from && <a href={href(path, page === 'check' ? linkTo(toCheck(reading)) : address)}>{label}</a>,
      )}
    </p>
  );
}
