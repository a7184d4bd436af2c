import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { parseQuery, toQuery, type Texts } from '../../text/query';
import { inChosenCurrency } from '../currency/choice';
import { showAnchor } from './show-anchor';

/** Long enough to wait out a slider drag: Safari throws when history is rewritten too often. */
const SETTLE_MS = 300;

/** The query that the page now reflects, to tell a real move in history from a jump to an anchor. */
let shownQuery: string | undefined;
let pendingWrite: number | undefined;

/** The query without `currency`, so that changing currency does not reset the widget. */
const ownQuery = (): string => toQuery({ ...parseQuery(location.search), currency: undefined });

export function writeAddress(texts: Texts, how: 'pushState' | 'replaceState' = 'replaceState'): void {
  clearTimeout(pendingWrite);
  try {
    history[how](
      how === 'pushState' ? null : history.state,
      '',
      inChosenCurrency(location.pathname + toQuery(texts) + (how === 'pushState' ? '' : location.hash)),
    );
    shownQuery = ownQuery();
  } catch {
    // Some sandboxed frames refuse. The widget works without its address.
  }
}

/** Whether the page is still held back, so that the default figures never show. See layouts/Document.astro. */
export function isPending(): boolean {
  return !import.meta.env.SSR && document.documentElement.hasAttribute('data-pending');
}

/** Calls back with the address's parameters on load, and on Back and Forward. Returns whether it has yet. */
export function useArrival(onArrive: (texts: Texts) => void): boolean {
  const [hasArrived, setHasArrived] = useState(false);
  useLayoutEffect(() => {
    const arrive = (): void => {
      if (ownQuery() === shownQuery) return;
      clearTimeout(pendingWrite);
      shownQuery = ownQuery();
      onArrive(parseQuery(location.search));
    };
    arrive();
    setHasArrived(true);
    addEventListener('popstate', arrive);
  }, []);

  useLayoutEffect(() => {
    if (!hasArrived || !isPending()) return;
    document.documentElement.removeAttribute('data-pending');
    showAnchor();
  }, [hasArrived]);
  return hasArrived;
}

/** Keeps the address in step with `texts`, once a change settles. */
export function useAddressOf(texts: Texts, isEdited: boolean): void {
  useEffect(() => {
    clearTimeout(pendingWrite);
    if (isEdited) pendingWrite = window.setTimeout(() => writeAddress(texts), SETTLE_MS);
  }, [toQuery(texts), isEdited]);
}
