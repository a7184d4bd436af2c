// A button or an Enter that is pressed before its widget wakes is pressed again once it has. Typing on takes it back.

const lastPresses = new Map<Element | null, { control: Element; repeat: () => void }>();

const sleeperAround = (target: EventTarget | null): Element | null =>
  target instanceof Element ? target.closest('astro-island[ssr]') : null;

function forget(island: Element | null): void {
  lastPresses.get(island)?.control.removeAttribute('aria-busy');
  lastPresses.delete(island);
}

function note(control: Element, repeat: () => void): void {
  const island = sleeperAround(control);
  if (!island) return;
  forget(island);
  lastPresses.set(island, { control, repeat });
  control.setAttribute('aria-busy', 'true');
  // After a pause, so that what was typed early has been taken in first.
  island.addEventListener('astro:hydrate', () =>
    setTimeout(() => {
      const press = lastPresses.get(island);
      forget(island);
      press?.repeat();
    }),
  );
}

addEventListener('input', ({ target }) => forget(sleeperAround(target)));
addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest('button') : null;
  if (button) note(button, () => button.click());
});
addEventListener('keydown', ({ target, key, ctrlKey, metaKey }) => {
  if (key !== 'Enter' || !(target instanceof Element) || !target.matches('input, textarea')) return;
  // The button that Enter stands for is what shows the wait.
  note(target.closest('form')?.querySelector('.button') ?? target, () =>
    target.dispatchEvent(new KeyboardEvent('keydown', { key, ctrlKey, metaKey, bubbles: true })),
  );
});
