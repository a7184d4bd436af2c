import { useMemo, useState } from 'preact/hooks';
import { unusedGivens, type LinkedProblem } from '../../problem/link/read-link';
import { readProblem, type ProblemReading } from '../../problem/link/read-problem';
import { linkTo } from '../../problem/link/write-link';
import { linkFault, type Texts } from '../../text/query';
import { useArrival } from '../state/use-address';
import { formFromLink, type FormState } from './form-state';
import { openBare } from './open-link';

export interface LiveForm {
  form: FormState;
  reading: ProblemReading;
  update: (change: (form: FormState) => FormState) => void;
  /** Starts again from what was read in a question. With nothing, from how the page opens by itself. */
  fill: (read?: { link: Texts; assumed: string[] }) => void;
  /** The problem's own parameters, for any page that takes one. */
  address: Texts;
  /** The address that the page opened at. */
  link: Texts;
  /** The form was last filled from a question, and not from that address. */
  isFromQuestion: boolean;
  /** Whether the problem has changed since it was filled. */
  isEdited: boolean;
  /** What is wrong with the link, and has not been mended since. */
  notices: string[];
}

interface Options {
  /** Reads the address as the page sees fit. */
  open: (link: Texts) => LinkedProblem;
  onArrive?: (link: Texts) => void;
  hasNoSamples?: boolean;
}

/** The problem form's state, starting from the page's address. */
export function useProblemForm({ open, onArrive, hasNoSamples }: Options): LiveForm {
  const stateAt = (link: Texts) => {
    const linked = open(link);
    const faults = [...linked.faults, ...unusedGivens(link, readProblem(linked))];
    const form: FormState = { ...formFromLink(linked, link), hasNoSamples };
    return { form, faults, link, isEdited: false, isFromQuestion: false };
  };
  const [{ form, faults, link, isEdited, isFromQuestion }, setState] = useState(() => stateAt({}));
  useArrival((arrived) => {
    setState(stateAt(arrived));
    onArrive?.(arrived);
  });

  const fill: LiveForm['fill'] = (read) => {
    // Few questions say how a part period is treated.
    const filled = read
      ? { ...formFromLink(openBare(read.link), read.link), assumed: [...read.assumed, 'part'], hasNoSamples: true }
      : stateAt({}).form;
    setState((before) => ({ ...before, form: filled, faults: [], isEdited: false, isFromQuestion: Boolean(read) }));
  };

  const reading = useMemo(() => readProblem(form), [form]);
  const address = linkTo(reading);
  const unmended = Object.entries(reading.errors).filter(
    ([name]) => link[name] !== undefined && link[name] === address[name] && !(name === 'n' && link.n === ''),
  );
  return {
    ...{ form, reading, address, link, isEdited, isFromQuestion, fill },
    update: (change) => setState((before) => ({ ...before, form: change(before.form), isEdited: true })),
    notices: [...(isEdited ? [] : faults), ...unmended.map(([name, reason]) => linkFault(name, link[name], reason))],
  };
}
