import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

interface Props {
  label: string;
  disabled?: boolean;
  /** Reports the share that is done, from 0 to 1. */
  onClick: (onProgress: (share: number) => void) => Promise<void>;
}

/** A button for work that may take a while. */
export function SlowButton({ label, disabled, onClick }: Props): JSX.Element {
  const [state, setState] = useState<number | 'failed'>();
  const isBusy = typeof state === 'number';

  function start(): void {
    if (isBusy) return;
    setState(0);
    onClick(setState).then(
      () => setState(undefined),
      () => setState('failed'),
    );
  }

  return (
    <>
      <button type="button" class="button" disabled={disabled} aria-disabled={isBusy} onClick={start}>
        {label}
      </button>
      {isBusy && state > 0 && <progress aria-label={label} value={state} />}
      {state === 'failed' && <span role="alert">That did not work. Check your connection, and try again.</span>}
    </>
  );
}
