import type { JSX } from 'preact';
import type { Example } from '../../problem/link/example';
import type { Step } from '../../problem/solution/solution';

/** What the source printed for a step, where that is not the true figure. */
export function PrintedNote({ example: { misprints }, step }: { example: Example; step: Step }): JSX.Element | null {
  const note = misprints?.[step.id];
  if (!note) return null;
  return (
    <p class="printed-note" data-dollars>
      {note}
    </p>
  );
}
