import { useState } from 'preact/hooks';
import { withChanges } from '../../problem/givens/givens';
import { linkFault, type Texts } from '../../text/query';
import { useArrival } from './use-address';

export interface LinkedTexts {
  texts: Texts;
  change: (changes: Texts) => void;
  /** Whether anything has changed since the address was read. Until then, the address is left as it came. */
  isEdited: boolean;
  /** False in the first render, before the address is read. */
  hasArrived: boolean;
  /** Notices for those errors that came with the link and have not been mended since. */
  faultsIn: (errors: Record<string, string>) => string[];
}

/** State that starts from the page's address, laid over defaults. */
export function useLinkedTexts(
  defaults: Texts,
  startFrom = (link: Texts): Texts => withChanges(defaults, link),
): LinkedTexts {
  const [state, setState] = useState({ texts: defaults, link: {} as Texts, isEdited: false });
  const hasArrived = useArrival((link) => setState({ texts: startFrom(link), link, isEdited: false }));
  const { texts, link, isEdited } = state;
  return {
    texts,
    isEdited,
    hasArrived,
    change: (changes) =>
      setState((before) => ({ ...before, texts: withChanges(before.texts, changes), isEdited: true })),
    faultsIn: (errors) =>
      Object.entries(errors)
        .filter(([name]) => link[name] !== undefined && link[name] === texts[name])
        .map(([name, reason]) => linkFault(name, link[name], reason)),
  };
}
