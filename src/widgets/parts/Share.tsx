import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Texts } from '../../notation/givens';
import { inChosenCurrency } from '../currency/choice';
import { CopyButton } from './CopyButton';
import { href } from '../../address/links';
import type { ShareDialog } from './ShareDialog';

export interface ShareProps {
  title: string;
  /** A page that has a twin under /embed/. */
  path: string;
  texts: Texts;
}

export function Share(props: ShareProps): JSX.Element {
  const [dialog, setDialog] = useState<{ ShareDialog: typeof ShareDialog }>();
  const address = href(props.path, props.texts);
  return (
    <>
      <CopyButton class="button quiet" text={() => inChosenCurrency(address)}>
        Copy link
      </CopyButton>
      <button
        type="button"
        class="button quiet"
        aria-haspopup="dialog"
        onClick={async () => setDialog(await import('./ShareDialog'))}
      >
        Share…
      </button>

      {dialog && <dialog.ShareDialog {...props} onClose={() => setDialog(undefined)} />}
    </>
  );
}
