import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Picks up whatever was entered in a control before its island woke. */
export function useEarlyInput<Control extends HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>(
  text: string,
  onInput: (text: string) => void,
): RefObject<Control> {
  const control = useRef<Control>(null);
  useLayoutEffect(() => {
    const entered = control.current?.value;
    // After the island's own start-up, which may load values from the address.
    if (entered !== undefined && entered !== text && entered !== '') queueMicrotask(() => onInput(entered));
  }, []);
  return control;
}
