import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Fresh } from '../currency/Local';

interface Props {
  label: string;
  isExpanded?: boolean;
  /** What it will cost. With this, the button asks first. */
  warning?: string;
  onClick: () => void;
}

export function RevealButton({ label, isExpanded, warning, onClick }: Props): JSX.Element {
  const [isAsking, setIsAsking] = useState(false);
  const [opener, wayBack] = [useRef<HTMLButtonElement>(null), useRef<HTMLButtonElement>(null)];
  useLayoutEffect(() => wayBack.current?.focus(), [isAsking]);

  function settle(goesOn: boolean): void {
    setIsAsking(false);
    opener.current?.focus();
    if (goesOn) onClick();
  }

  return (
    <>
      <button
        type="button"
        class={isExpanded === undefined ? 'button' : 'button quiet'}
        ref={opener}
        aria-expanded={isExpanded}
        onClick={warning ? () => setIsAsking(true) : onClick}
      >
        <Fresh>{label}</Fresh>
      </button>
      {isAsking && warning && (
        <div class="notice" role="group" aria-label={warning}>
          <p>{warning}</p>
          <div class="actions">
            <button type="button" class="button primary" ref={wayBack} onClick={() => settle(false)}>
              Keep trying
            </button>
            <button type="button" class="button" onClick={() => settle(true)}>
              Show the answer
            </button>
          </div>
        </div>
      )}
    </>
  );
}
