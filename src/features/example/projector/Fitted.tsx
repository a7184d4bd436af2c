import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

const SMALLEST = 0.3;
const SHRINK = 0.94;

/** Shrinks its type until all that it holds is in sight, since a class cannot scroll. */
export function Fitted(props: JSX.IntrinsicElements['div']): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  function fit(): void {
    const box = root.current;
    if (!box) return;
    const spills = (part: Element): boolean => part.scrollWidth > part.clientWidth + 1;
    for (let scale = 1; scale > SMALLEST; scale *= SHRINK) {
      box.style.setProperty('--fit', scale.toFixed(3));
      if (box.scrollHeight <= box.clientHeight + 1 && ![box, ...box.querySelectorAll('.formula')].some(spills)) return;
    }
  }
  useLayoutEffect(fit);
  useLayoutEffect(() => {
    const stop = new AbortController();
    addEventListener('resize', fit, stop);
    document.fonts.addEventListener('loadingdone', fit, stop);
    return () => stop.abort();
  }, []);
  return <div {...props} ref={root} />;
}
