import type { JSX } from 'preact';
import type { Texts } from '../../notation/givens';
import { TRY_IT_WIDGETS } from './try-it';

/** Astro can wake only a component that it sees named in a template, so every widget wakes through this one. */
export function TryItView({ id, ...props }: { id: string; givens: Texts; prepared: unknown }): JSX.Element | null {
  const widget = TRY_IT_WIDGETS.find((each) => each.id === id);
  return widget ? <widget.View {...props} /> : null;
}
