import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { embedSnippet } from '../../course/export/embed-snippet';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { inChosenCurrency } from '../currency/choice';
import { CopyButton } from './CopyButton';
import { QrCode } from './QrCode';

export interface ShareProps {
  title: string;
  /** A page that has a twin under /embed/. */
  path: string;
  texts: Texts;
}

function Copyable({ label, text }: { label: string; text: string }): JSX.Element {
  return (
    <div class="copyable">
      <label>
        {label}
        <input type="text" readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
      </label>
      <CopyButton text={() => text} label={`Copy ${label.toLowerCase()}`}>
        Copy
      </CopyButton>
    </div>
  );
}

export function ShareDialog({ title, path, texts, onClose }: ShareProps & { onClose: () => void }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const link = inChosenCurrency(href(path, texts));
  return (
    <dialog ref={dialog} aria-label={`Share: ${title}`} onClose={onClose}>
      <div class="dialog-head">
        <b>{title}</b>
        <button type="button" class="button quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <QrCode text={link} />
      <Copyable label="Link" text={link} />
      <Copyable label="Embed code" text={embedSnippet(inChosenCurrency(href(`/embed${path}`, texts)), title)} />
    </dialog>
  );
}
