import type { ComponentChildren, JSX } from 'preact';

interface Props {
  onSubmit: () => void;
  children: ComponentChildren;
}

/**
 * Enter submits by key and not by the form, which a sandboxed frame may forbid. The `dialog` method
 * makes Enter harmless until the island wakes, and inline/early-press.ts notes it meanwhile.
 */
export function AnswerForm({ onSubmit, children }: Props): JSX.Element {
  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    onSubmit();
  }
  return (
    <form method="dialog" class="answer" onKeyDown={onKeyDown}>
      {children}
    </form>
  );
}

export interface CheckButtonProps {
  /** The word on the button. */
  action?: string;
  isBusy?: boolean;
}

export function CheckButton({ onSubmit, action, isBusy }: CheckButtonProps & Pick<Props, 'onSubmit'>): JSX.Element {
  return (
    <button
      type="button"
      class={action ? 'button' : 'button primary'}
      aria-busy={isBusy || undefined}
      onClick={onSubmit}
    >
      {action ?? 'Check'}
    </button>
  );
}
