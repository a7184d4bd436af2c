import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { encode } from 'uqr';
import { embedSnippet } from '../../export/embed-snippet';
import { inChosenCurrency } from '../currency/choice';
import { CopyButton } from './CopyButton';
import { href } from '../../address/links';
import type { ShareProps } from './Share';

/** The most that any QR code holds. */
const QR_BYTES = 2953;

function QrCode({ text }: { text: string }): JSX.Element {
  if (text.length > QR_BYTES) return <p>This link is too long for a QR code.</p>;
  const { data, size } = encode(text, { border: 4 });
  const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code for the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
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
