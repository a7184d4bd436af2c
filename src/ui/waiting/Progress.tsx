import type { JSX } from 'preact';

/** `share` runs from 0 to 1. */
export function Progress({ label, share }: { label: string; share: number }): JSX.Element {
  return (
    <label class="work-progress">
      {label} <progress value={share} />
    </label>
  );
}
