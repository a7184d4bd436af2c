const SCROLLERS = '.formula, .line-text';

/** A formula too wide for the screen scrolls, and then the keyboard must be able to reach it. */
export function keepFormulasInReach(): void {
  // Its pieces are watched too, since a late font or a longer figure widens them and not the box.
  const sizes = new ResizeObserver((entries) => {
    for (const box of new Set(entries.map(({ target }) => target.closest(SCROLLERS)))) {
      if (box && box.scrollWidth > box.clientWidth) box.setAttribute('tabindex', '0');
      else box?.removeAttribute('tabindex');
    }
  });
  const partsIn = (node: Node): Element[] => {
    if (!(node instanceof Element)) return [];
    const parts = `${SCROLLERS}, .piece`;
    return [...(node.matches(parts) ? [node] : []), ...node.querySelectorAll(parts)];
  };
  for (const part of partsIn(document.body)) sizes.observe(part);
  new MutationObserver((changes) => {
    for (const { addedNodes, removedNodes } of changes) {
      for (const part of [...removedNodes].flatMap(partsIn)) sizes.unobserve(part);
      for (const part of [...addedNodes].flatMap(partsIn)) sizes.observe(part);
    }
  }).observe(document.body, { childList: true, subtree: true });
}
