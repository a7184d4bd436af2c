import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { StudentRow } from '../../../course/assignment/class-results';
import type { MarkedAnswer } from '../../../course/assignment/mark-hand-in';
import { relabel } from '../../../text/currency';
import { countOf } from '../../../text/format';

const VERDICTS: Record<MarkedAnswer['verdict'], string> = {
  correct: 'Right',
  close: 'Nearly',
  wrong: 'Wrong',
  unreadable: 'Not readable',
  blank: 'Left blank',
};

function Answer({ label, answer: { text, verdict, slips } }: { label: string; answer: MarkedAnswer }): JSX.Element {
  return (
    <p>
      {`${label}: `}
      <bdi>{text}</bdi> <b class={`verdict verdict-${verdict}`}>{VERDICTS[verdict]}.</b>{' '}
      {slips.map(({ name }) => `${name}.`).join(' ')}
    </p>
  );
}

export function StudentAnswers({
  row,
  onClose,
  onRemove,
}: {
  row: StudentRow;
  onClose: () => void;
  onRemove: () => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  function remove(): void {
    dialog.current?.close();
    onRemove();
  }

  return (
    <dialog ref={dialog} class="student-answers" aria-label={`Answers from ${row.name}`} onClose={onClose}>
      <div class="dialog-head">
        <b dir="auto">{row.name}</b>
        <button type="button" class="button quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <ol>
        {row.problems.map(({ story, right, first, last, hints, isShown }) => (
          <li>
            <p class="aside">{story}</p>
            <p>{relabel(`The answer is ${right}.`, row.currency)}</p>
            {first.text !== last.text && <Answer label="First try" answer={first} />}
            <Answer label="Handed in" answer={last} />
            {isShown && <p>The answer was shown, so it scores nothing.</p>}
            {hints > 0 && <p>{`${countOf(hints, 'hints')}.`}</p>}
          </li>
        ))}
      </ol>
      <button type="button" class="button" onClick={remove}>
        Remove this hand-in
      </button>
    </dialog>
  );
}
