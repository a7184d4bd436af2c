import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';

interface Props {
  text: () => string;
  /** The accessible name, where the visible one needs more context. */
  label?: string;
  class?: string;
  children: ComponentChildren;
}

/** Where the clipboard is refused, shows the text selected, ready to copy by hand. */
export function CopyButton({ text, label, class: className = 'button', children }: Props): JSX.Element {
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();
  const fallback = useRef<HTMLInputElement>(null);

  useEffect(() => {
    fallback.current?.focus();
    fallback.current?.select();
    if (outcome !== 'copied') return undefined;
    const timer = setTimeout(() => setOutcome(undefined), 2000);
    return () => clearTimeout(timer);
  }, [outcome]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  }

  return (
    <>
      <span class="copy">
        <button type="button" class={className} aria-label={label} onClick={copy}>
          {children}
        </button>
        <span role="status">{outcome === 'copied' && 'Copied'}</span>
      </span>
      {outcome === 'refused' && (
        <label class="copy-fallback">
          The browser refused to copy. Copy this by hand:
          <input type="text" readOnly ref={fallback} value={text()} />
        </label>
      )}
    </>
  );
}
