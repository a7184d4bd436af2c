const anchored = (): HTMLElement | null => document.getElementById(location.hash.slice(1));

/** Scrolls to the address's anchor, and opens the fold that it is in. */
export function showAnchor(): void {
  anchored()?.closest('details')?.setAttribute('open', '');
  anchored()?.scrollIntoView();
}

/** Not every browser opens a fold for an anchor inside it, and none does for the fold's own. */
export function openFoldsAtAnchors(): void {
  const open = (): void => {
    if (anchored()?.closest('details')) showAnchor();
  };
  open();
  addEventListener('hashchange', open);
}
