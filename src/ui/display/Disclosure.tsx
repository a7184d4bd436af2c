import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  summary: ComponentChildren;
  /** Opens it on becoming true. The reader can still close it. */
  opens?: boolean;
  /** For content too long to build into the page, or to print unasked. */
  onDemand?: boolean;
  /** For content with a state of its own, which closing must not lose. */
  isKept?: boolean;
  children: () => ComponentChildren;
}

/** A collapsed part whose content is built into the page, but is not kept up to date while it is closed. */
export function Disclosure({ summary, opens, onDemand, isKept, children }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const [isShown, setIsShown] = useState(!onDemand);
  const follow = (): void => setIsShown(details.current?.open === true);
  useLayoutEffect(() => {
    if (opens && details.current) details.current.open = true;
    follow();
  }, [opens]);
  useEffect(() => {
    // The page opens collapsed parts for printing, and the toggle event would come too late.
    const show = (): void => setIsShown((wasShown) => wasShown || !onDemand);
    addEventListener('beforeprint', show);
    return () => removeEventListener('beforeprint', show);
  }, []);
  return (
    <details ref={details} class={onDemand ? 'on-demand' : undefined} onToggle={follow}>
      <summary>{summary}</summary>
      {(isShown || isKept) && children()}
    </details>
  );
}
