import type { ComponentChildren, JSX } from 'preact';
import { Output } from '../display/Output';
import { CopyButton } from '../share/CopyButton';

interface Props {
  name: string;
  label: string;
  link: string;
  title: string;
  /** There is a better way to pass it on. */
  isSecondary?: boolean;
  /** Goes beside it, such as its QR code. */
  children?: ComponentChildren;
}

/** A link, with every way of passing it on. */
export function LinkToGive({ name, label, link, title, isSecondary, children }: Props): JSX.Element {
  // Closing the share sheet rejects the promise, which is not an error.
  const share = (): void => void navigator.share({ title, url: link }).catch(() => undefined);
  return (
    <div class="link-to-give">
      <div>
        <Output name={name} aria-label={label} tabIndex={0}>
          {link}
        </Output>
        <div class="actions">
          <CopyButton class={isSecondary ? 'button' : 'button primary'} text={() => link}>
            Copy link
          </CopyButton>
          {'share' in navigator && (
            <button type="button" class="button" onClick={share}>
              Share…
            </button>
          )}
        </div>
      </div>
      {children}
    </div>
  );
}
