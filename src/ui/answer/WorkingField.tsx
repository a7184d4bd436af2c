import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { NumberQuestion } from '../../marking/verdict/question';
import type { ShownLine } from '../../marking/verdict/shown-lines';
import { Guard } from '../display/Guard';
import { useEarlyInput } from '../fields/use-early-input';
import { useSettled } from '../waiting/use-settled';
import type { Attempt } from './use-attempt';

interface Props {
  id: string;
  question?: NumberQuestion;
  attempt: Attempt;
  onInput: (text: string) => void;
  takesFocus?: boolean;
}

const [FEWEST_ROWS, MOST_ROWS] = [3, 12];

/** Typing is given this long to pause before its lines are read. */
const PAUSE_MS = 400;

export function WorkingField({ id, question, attempt, onInput, takesFocus }: Props): JSX.Element {
  const { working: text = '', code, marking } = attempt;
  const field = useEarlyInput<HTMLTextAreaElement>(text, onInput);
  useLayoutEffect(() => {
    if (takesFocus) field.current?.focus();
  }, []);
  const [lines, setLines] = useState<ShownLine[]>([]);
  const settled = useSettled(text, PAUSE_MS);
  useEffect(() => {
    const stop = new AbortController();
    if (question) void code?.prepareLines(question, settled, stop.signal).then((read) => read && setLines(read));
    return () => stop.abort();
  }, [question, settled, code]);
  return (
    <div class="field working-field">
      <label for={id}>Your working, one step to a line (optional)</label>
      <div class="control">
        <textarea
          id={id}
          name="working"
          rows={Math.min(MOST_ROWS, Math.max(FEWEST_ROWS, text.split('\n').length + 1))}
          autocomplete="off"
          autocapitalize="off"
          autocorrect="off"
          spellcheck={false}
          placeholder={'As you wrote it, such as\nA = 900(1 + 0.03/4)^8\n= 955.44'}
          ref={field}
          value={text}
          onInput={(event) => onInput(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && attempt.send()}
        />
      </div>
      {lines.length > 0 && !marking?.lines && code && (
        <>
          <p class="field-message">Read as:</p>
          <Guard>
            <code.MarkedLines lines={lines} />
          </Guard>
        </>
      )}
    </div>
  );
}
