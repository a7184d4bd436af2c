import type { JSX } from 'preact';
import { Local } from '../currency/Local';

/** Says what is drawn. */
export function Caption({ tone = '', children }: { tone?: string; children: string }): JSX.Element {
  return (
    <p class={`caption ${tone}`}>
      <Local>{children}</Local>
    </p>
  );
}
