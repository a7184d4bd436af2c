import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Step } from '../../problem/solution/solution';
import { Fresh, Local } from '../currency/Local';
import { useSettled } from '../waiting/use-settled';
import { Output } from './Output';

export interface Result {
  name: string;
  label: string;
  /** Undefined while there is no current result. */
  text?: string;
  /** The same as a person would say it, which then leads: "20 years 10 months". */
  said?: string;
}

export const asResult = ({ id, title, shown }: Step): Result => ({ name: id, label: title, text: shown });

/** The first result leads. */
export function Results({ results }: { results: Result[] }): JSX.Element {
  return (
    <div class="results">
      {results.map(({ name, label, text, said }) => (
        // Not a label: Orca would speak that in place of the figure.
        <div key={name}>
          <Fresh>{label}</Fresh>
          {said && <b key={said}>{said}</b>}
          <Output name={name} class={said && 'exact'} style={{ '--length': (text?.length ?? 1) + 1 }}>
            <Local>{text ?? '—'}</Local>
          </Output>
        </div>
      ))}
    </div>
  );
}

const SETTLE_MS = 700;

/** Tells a screen reader one summary when a change settles. */
export function Announcement({ text }: { text: string }): JSX.Element {
  // Empty until something changes: the page already shows the opening result.
  const opening = useRef<string | undefined>(text);
  if (text !== opening.current) opening.current = undefined;
  const spoken = useSettled(opening.current === undefined ? text : '', SETTLE_MS);
  return (
    <p class="visually-hidden" role="status">
      <Local>{spoken}</Local>
    </p>
  );
}

/** What stands in place of a result while a field has an error. */
export function waitingFor({ errors }: { errors: Record<string, string> }): string {
  return `Correct the marked ${Object.keys(errors).length > 1 ? 'fields' : 'field'} to see the result.`;
}
