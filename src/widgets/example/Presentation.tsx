import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Working } from '../../working/working';
import { Local } from '../currency/Local';
import { Steps } from '../parts/Steps';

interface Props {
  story: string;
  working: Working;
  onExit: () => void;
}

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

const isOnControl = ({ target }: Event): boolean => target instanceof Element && target.closest('button, a') !== null;

export function Presentation({ story, working, onExit }: Props): JSX.Element {
  const total = working.steps.length;
  const [shown, setShown] = useState(() => Math.min(total, Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 0)));
  const end = useRef<HTMLDivElement>(null);
  const move = (by: number): void => setShown((count) => Math.max(0, Math.min(total, count + by)));

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const by = MOVES[event.key];
      const pressesControl = isOnControl(event) && (event.key === ' ' || event.key === 'Enter');
      if (event.key === 'Escape') onExit();
      if (!by || pressesControl || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [onExit]);
  useLayoutEffect(() => end.current?.scrollIntoView({ block: 'end' }), [shown]);

  return (
    <div class="presentation" onClick={(event) => isOnControl(event) || move(1)}>
      <p class="story">
        <Local>{story}</Local>
      </p>
      <div aria-live="polite">
        <Steps steps={working.steps.slice(0, shown)} anchor="step" />
        {shown === total && (
          <p class="presentation-conclusion">
            <Local>{working.conclusion}</Local>
          </p>
        )}
      </div>
      <div ref={end} />
      <div class="tools">
        <span>{shown === 0 ? 'Click or press Space for the first step' : `Step ${shown} of ${total}`}</span>
        <button type="button" class="button" aria-disabled={shown === 0} onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" class="button primary" aria-disabled={shown === total} onClick={() => move(1)}>
          Next
        </button>
        <button type="button" class="button quiet" onClick={onExit}>
          Exit
        </button>
      </div>
    </div>
  );
}
