import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { NO_ENTRIES, type StepEntries } from '../../course/practice/step-entries';
import { marked, type Marking } from '../../marking/verdict/marking';
import type { Question } from '../../marking/verdict/question';
import { safely } from '../display/Guard';

export type MarkingCode = typeof import('./marking-code');

export interface Answer {
  typed: string;
  /** Undefined where there is no box for working, or it has not been opened. */
  working?: string;
}

export interface Attempt extends Answer {
  /** Undefined until it has arrived. */
  code?: MarkingCode;
  /** It stands only while the question, the answer and the working are the ones that were marked. */
  marking?: Marking;
  /** An answer is waiting for the code that marks it. */
  isBusy: boolean;
  /** How many answers have been sent. */
  count: number;
  /** Marks what the learner sends. */
  send: () => void;
  /** Marks an answer that came with a link or from storage. */
  restore: () => void;
  /** Some answer was wrong for no known cause. The steps then stay open while it is put right. */
  needsSteps: boolean;
  /** What has been filled in among the steps. */
  entries: StepEntries;
  setEntries: (entries: StepEntries) => void;
}

interface Sent extends Required<Answer> {
  question?: Question;
  isRestored: boolean;
}

/** A fault of ours is reported, and is no verdict on the answer. */
function markSafely({ mark }: MarkingCode, { question, typed, working }: Sent): Marking | undefined {
  const marking = question && safely(() => mark(question, typed, working));
  return marking instanceof NoAnswer ? marked('unreadable', marking.message) : marking;
}

/** One learner's tries at one question. Its owner keeps the text, since each stores it in its own way. */
export function useAttempt(
  code: MarkingCode | undefined,
  question: Question | undefined,
  answer: Answer,
  onSent?: (marking: Marking) => void,
): Attempt {
  const { typed, working = '' } = answer;
  const [sent, setSent] = useState<Sent>();
  const [count, setCount] = useState(0);
  const [steps, setSteps] = useState({ question, entries: NO_ENTRIES, isNeeded: false });
  const own = steps.question === question ? steps : { question, entries: NO_ENTRIES, isNeeded: false };
  const stands = sent !== undefined && sent.question === question && sent.typed === typed && sent.working === working;
  const marking = useMemo(() => code && sent && markSafely(code, sent), [code, sent]);

  useLayoutEffect(() => {
    if (!marking || !stands) return;
    if (marking.isDeadEnd) setSteps({ ...own, isNeeded: true });
    if (!sent.isRestored) onSent?.(marking);
  }, [marking]);

  return {
    ...answer,
    code,
    count,
    marking: stands ? marking : undefined,
    isBusy: stands && !code,
    send() {
      setCount(count + 1);
      setSent({ question, typed, working, isRestored: false });
    },
    restore: () => setSent({ question, typed, working, isRestored: true }),
    needsSteps: own.isNeeded,
    entries: own.entries,
    setEntries: (entries) => setSteps({ ...own, entries }),
  };
}
