import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Notices } from '../display/Notices';
import { Output } from '../display/Output';
import { CopyButton } from '../share/CopyButton';

interface Props {
  name: string;
  label: string;
  link: string;
  title: string;
  /** `secondary` where there is a better way to pass it on, and `none` where the page has its own Copy button. */
  copying?: 'secondary' | 'none';
  /** Goes beside it, such as its QR code. */
  children?: ComponentChildren;
}

/** A link, with every way of passing it on. */
export function LinkToGive({ name, label, link, title, copying, children }: Props): JSX.Element {
  const [isRefused, setIsRefused] = useState(false);
  async function share(): Promise<void> {
    try {
      await navigator.share({ title, url: link });
    } catch (error) {
      // Closing the share sheet is no fault.
      setIsRefused((error as Error).name !== 'AbortError');
    }
  }
  return (
    <div class="link-to-give">
      <div>
        <Output name={name} aria-label={label} tabIndex={0}>
          {link}
        </Output>
        <div class="actions">
          {copying !== 'none' && (
            <CopyButton class={copying ? 'button' : 'button primary'} text={() => link}>
              Copy link
            </CopyButton>
          )}
          {'share' in navigator && (
            <button type="button" class="button" onClick={share}>
              Share…
            </button>
          )}
        </div>
        {isRefused && (
          <Notices notices={['This browser did not allow sharing, so nothing was sent. Copy the link instead.']} />
        )}
      </div>
      {children}
    </div>
  );
}
