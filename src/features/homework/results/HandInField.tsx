import type { JSX, TargetedClipboardEvent } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { FileButton } from '../../../ui/fields/FileButton';
import { useEarlyInput } from '../../../ui/fields/use-early-input';
import type { HandIns } from './use-hand-ins';

/** Typing is given this long to finish. */
const TYPING_PAUSE_MS = 400;

/** Rich text with each link's address in place of its label, which may be "my homework". Undefined if it has no links. */
function withAddresses(html: string): string | undefined {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const links = body.querySelectorAll('a[href]');
  for (const link of links) link.replaceWith(` ${link.getAttribute('href')}\n`);
  for (const unseen of body.querySelectorAll('style, script')) unseen.remove();
  return links.length > 0 ? body.textContent : undefined;
}

/** Where hand-ins are pasted, and files are chosen. A file can be dropped anywhere on the page. */
export function HandInField({ addPaste, addFiles }: Pick<HandIns, 'addPaste' | 'addFiles'>): JSX.Element {
  const [pasted, setPasted] = useState('');
  const field = useEarlyInput<HTMLTextAreaElement>(pasted, setPasted);

  useEffect(() => {
    const timer = setTimeout(() => addPaste(pasted), pasted ? TYPING_PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [pasted]);

  useLayoutEffect(() => {
    const stop = new AbortController();
    const takeFiles = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      if (event.type === 'drop') void addFiles([...event.dataTransfer.files]);
    };
    for (const type of ['dragover', 'drop'] as const) addEventListener(type, takeFiles, { signal: stop.signal });
    return () => stop.abort();
  }, []);

  function onPaste(event: TargetedClipboardEvent<HTMLTextAreaElement>): void {
    const text = withAddresses(event.clipboardData?.getData('text/html') ?? '');
    if (text === undefined) return;
    event.preventDefault();
    const box = event.currentTarget;
    box.setRangeText(text, box.selectionStart, box.selectionEnd, 'end');
    setPasted(box.value);
  }

  return (
    <>
      <div class="field working-field">
        <label for="hand-ins">
          Paste your students’ links, in any mess: a column from a form, an email thread, a chat
        </label>
        <div class="control">
          <textarea
            id="hand-ins"
            name="hand-ins"
            rows={4}
            wrap="off"
            spellcheck={false}
            ref={field}
            value={pasted}
            onPaste={onPaste}
            onInput={(event) => setPasted(event.currentTarget.value)}
          />
        </div>
      </div>
      <div class="actions">
        <FileButton name="files" label="Choose files" isMultiple onChoose={addFiles} />
        <span class="aside">
          or drop them here: a form’s CSV or workbook, saved emails, documents, a zip of them, or a saved copy.
        </span>
      </div>
    </>
  );
}
