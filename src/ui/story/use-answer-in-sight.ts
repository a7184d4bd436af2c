import type { RefObject } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

/** Room for the letter under a field. */
const CLEARANCE = 24;

/** While a field of the story beside it is typed in, an answer that would be out of sight rests on the phone's keyboard. */
export function useAnswerInSight<Answer extends HTMLElement>(): RefObject<Answer> {
  const answer = useRef<Answer>(null);
  useEffect(() => {
    function follow({ type }: Event): void {
      const [box, field] = [answer.current, document.activeElement];
      if (!box || !field || !visualViewport) return;
      const isTyping = field.matches('.story-field input') && box.parentElement?.contains(field) === true;
      box.toggleAttribute('data-in-sight', isTyping);
      if (!isTyping) return;
      // A keyboard covers the page without shortening it, so a sticky box has to be told where the keyboard starts.
      box.style.bottom = `${Math.max(0, innerHeight - visualViewport.offsetTop - visualViewport.height)}px`;
      if (type === 'scroll') return;
      const covered = field.getBoundingClientRect().bottom + CLEARANCE - box.getBoundingClientRect().top;
      if (covered > 0) scrollBy(0, covered);
    }
    const stop = new AbortController();
    for (const type of ['resize', 'scroll']) visualViewport?.addEventListener(type, follow, { signal: stop.signal });
    for (const type of ['focusin', 'focusout']) addEventListener(type, follow, { signal: stop.signal });
    return () => stop.abort();
  }, []);
  return answer;
}
