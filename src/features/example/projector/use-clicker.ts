import { useLayoutEffect } from 'preact/hooks';

/** Page Up and Page Down are what presentation clickers send. */
const MOVES: Record<string, number> = {
  ' ': 1,
  Enter: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Backspace: -1,
};

/** By the event's path, since what was pressed may have been redrawn by now. */
const within = (event: Event, selector: string): HTMLElement | undefined =>
  event.composedPath().find((each): each is HTMLElement => each instanceof HTMLElement && each.matches(selector));

/** Moves by the keys that presenters use, and leaves fields and buttons their own. Returns the handler for a click. */
export function useClicker(move: (by: number) => void, onEscape?: () => void): (click: Event) => void {
  useLayoutEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { key } = event;
      const field = within(event, 'input, select, [role=slider]');
      // A plain figure has no use for a space, so that goes on to the next step, as the footer says.
      const movesOn = key.startsWith('Page') || (key === ' ' && field?.inputMode === 'decimal');
      if (movesOn || key === 'Escape' || (key === 'Enter' && field?.matches('input'))) field?.blur();
      if (field && !movesOn) return;
      if (key === 'Escape') onEscape?.();
      const by = MOVES[key];
      const pressesButton = within(event, 'button, a') && (key === ' ' || key === 'Enter');
      if (!by || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    }
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
  return (click) => {
    if (!within(click, 'button, a, .story-field')) move(1);
  };
}
