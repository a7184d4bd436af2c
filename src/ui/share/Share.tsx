import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { href } from '../../text/links';
import { inChosenCurrency } from '../currency/choice';
import { onDemand, useFetched } from '../waiting/on-demand';
import { CopyButton } from './CopyButton';
import type { ShareProps } from './ShareDialog';

const shareDialog = onDemand(() => import('./ShareDialog'));

interface Props extends ShareProps {
  label?: string;
  onOpen?: () => void;
  /** Further items. */
  children?: ComponentChildren;
}

/** A panel's one menu, for sharing and teaching. */
export function Share({ label = 'Share', onOpen, children, ...props }: Props): JSX.Element {
  const menu = useRef<HTMLDetailsElement>(null);
  const [isDialogOpen, setIsDialogOpen] = useState(false);
  const dialog = useFetched(shareDialog, isDialogOpen);

  useEffect(() => {
    const stop = new AbortController();
    const closeIfOutside = ({ target }: Event): void => {
      if (menu.current?.open && !menu.current.contains(target as Node)) menu.current.open = false;
    };
    for (const type of ['pointerdown', 'keyup']) addEventListener(type, closeIfOutside, { signal: stop.signal });
    return () => stop.abort();
  }, []);

  function closeOnEscape({ key }: KeyboardEvent): void {
    if (key !== 'Escape' || isDialogOpen || !menu.current) return;
    menu.current.open = false;
    menu.current.querySelector('summary')?.focus();
  }

  return (
    <details class="menu" ref={menu} onKeyDown={closeOnEscape} onToggle={onOpen}>
      <summary class="button quiet">{label}</summary>
      <div class="menu-items">
        <CopyButton class="button quiet" text={() => inChosenCurrency(href(props.path, props.texts))}>
          Copy link
        </CopyButton>
        <button type="button" class="button quiet" aria-haspopup="dialog" onClick={() => setIsDialogOpen(true)}>
          QR code and embed…
        </button>
        {children}
      </div>
      {isDialogOpen && dialog && <dialog.ShareDialog {...props} onClose={() => setIsDialogOpen(false)} />}
    </details>
  );
}
