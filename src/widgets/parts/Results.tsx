import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { GivensReading } from '../../notation/givens';

export interface Result {
  name: string;
  label: string;
  /** Undefined while there is no current result. */
  text?: string;
}

/** The first result leads. */
export function Results({ results }: { results: Result[] }): JSX.Element {
  return (
    <div class="results">
      {results.map(({ name, label, text }) => (
        <label key={name}>
          <span>{label}</span>
          <output name={name} aria-live="off">
            {text ?? '—'}
          </output>
        </label>
      ))}
    </div>
  );
}

const SETTLE_MS = 700;

/** Tells a screen reader one summary when a change settles. */
export function Announcement({ text }: { text: string }): JSX.Element {
  const [spoken, setSpoken] = useState('');
  const initial = useRef<string | undefined>(text);
  useEffect(() => {
    if (text === initial.current) return undefined;
    initial.current = undefined;
    const timer = setTimeout(() => setSpoken(text), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return (
    <p class="visually-hidden" role="status">
      {spoken}
    </p>
  );
}

/** What stands in place of a result while a field has an error. */
export function waitingFor({ errors }: GivensReading): string {
  return `Mend the marked ${Object.keys(errors).length > 1 ? 'fields' : 'field'} to see the result.`;
}
