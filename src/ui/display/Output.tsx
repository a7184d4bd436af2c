import type { JSX } from 'preact';
import { UNTRANSLATED } from './untranslated';

/** A result or a link. Orca never speaks the content of an output that keeps its own role, which is status. */
export function Output(props: JSX.IntrinsicElements['output']): JSX.Element {
  return <output role="group" aria-live="off" {...UNTRANSLATED} {...props} />;
}
