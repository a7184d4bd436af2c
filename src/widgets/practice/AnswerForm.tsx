import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  onSubmit: () => void;
  children: ComponentChildren;
}

/**
 * Enter submits by key and not by the form, which a sandboxed frame may forbid. The `dialog` method
 * makes Enter harmless until the island wakes, and components/EarlyEnter.astro notes it meanwhile.
 */
export function AnswerForm({ onSubmit, children }: Props): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const latestSubmit = useRef(onSubmit);
  latestSubmit.current = onSubmit;
  useLayoutEffect(() => {
    // After a pause, so that what was typed early has been taken in first.
    if (form.current?.hasAttribute('data-entered')) setTimeout(() => latestSubmit.current());
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    onSubmit();
  }
  return (
    <form method="dialog" class="answer" ref={form} onKeyDown={onKeyDown}>
      {children}
    </form>
  );
}

export function CheckButton({ onSubmit, action }: Pick<Props, 'onSubmit'> & { action?: string }): JSX.Element {
  return (
    <button type="button" class={action ? 'button' : 'button primary'} onClick={onSubmit}>
      {action ?? 'Check'}
    </button>
  );
}
