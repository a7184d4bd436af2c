import type { ComponentChildren, JSX } from 'preact';
import type { LineMarking, LineStatus } from '../../marking/verdict/marking';
import type { ShownLine, ShownPart } from '../../marking/verdict/shown-lines';
import { UNTRANSLATED } from '../display/untranslated';
import { letter, toPieces } from '../maths/mathml';

const STATUS_WORDS: Record<LineStatus, string> = {
  right: 'Right',
  rounded: 'Rounded',
  wrong: 'Wrong',
  follows: 'Follows from the slip',
  mistyped: 'Not quite as typed',
  unsure: 'Not sure',
  unread: 'Not read',
};

function drawn(part: ShownPart): ComponentChildren {
  return typeof part === 'string'
    ? part
    : [toPieces(part.expression, letter, part.isAfterEquals ? '=' : undefined), part.unit];
}

/** Lines of working as they were read, with a status for each once they are marked. */
export function MarkedLines({ lines }: { lines: (ShownLine & Partial<LineMarking>)[] }): JSX.Element {
  const isMarked = lines.some(({ status }) => status);
  return (
    // The verdict and its cause are announced. The lines are there to be read at leisure.
    <ol
      class={isMarked ? 'lines marked-lines' : 'lines'}
      aria-live="off"
      aria-label="Your working, as it was read"
      data-dollars
    >
      {lines.map(({ number, parts, status }) => (
        <li data-status={status}>
          <span class="line-number">{number}</span>
          <span class="line-text" {...UNTRANSLATED}>
            {parts.map(drawn)}
          </span>
          {status && <span class="line-status">{STATUS_WORDS[status]}</span>}
        </li>
      ))}
    </ol>
  );
}
