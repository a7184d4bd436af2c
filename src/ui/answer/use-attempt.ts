import { useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { mark } from '../../marking/verdict/mark';
import { marked, type Marking } from '../../marking/verdict/marking';
import type { Question } from '../../marking/verdict/question';
import { safely } from '../display/Guard';
import { prepareFor } from './prepare';
import { NO_ENTRIES, type StepEntries } from './step-entries';

export interface Attempt {
  /** It stands only while the question, the answer and the working are the ones that were marked. */
  marking?: Marking;
  /** How many answers have been sent. */
  count: number;
  /** Marks what the learner sends. */
  send: () => Marking | undefined;
  /** Marks an answer that came with a link or from storage. */
  restore: () => void;
  /** Starts on marking's groundwork, for when the learner turns to the problem. */
  prepare: () => void;
  /** Some answer was wrong for no known cause. The steps then stay open while it is put right. */
  needsSteps: boolean;
  /** What has been filled in among the steps. */
  entries: StepEntries;
  setEntries: (entries: StepEntries) => void;
}

/** A fault of ours is reported, and is no verdict on the answer. */
function markSafely(question: Question, typed: string, working: string): Marking {
  const marking = safely(() => mark(question, typed, working));
  return marking instanceof NoAnswer ? marked('unreadable', marking.message) : marking;
}

/** One learner's tries at one question. The panel keeps the text, since each stores it in its own way. */
export function useAttempt(question: Question | undefined, typed: string, working = ''): Attempt {
  const [last, setLast] = useState<{ question: Question; typed: string; working: string; marking: Marking }>();
  const [count, setCount] = useState(0);
  const [steps, setSteps] = useState({ question, entries: NO_ENTRIES, isNeeded: false });
  const own = steps.question === question ? steps : { question, entries: NO_ENTRIES, isNeeded: false };

  function markNow(): Marking | undefined {
    if (!question) return undefined;
    const marking = markSafely(question, typed, working);
    setLast({ question, typed, working, marking });
    if (marking.isDeadEnd) setSteps({ ...own, isNeeded: true });
    return marking;
  }

  const stands = last && last.question === question && last.typed === typed && last.working === working;
  return {
    marking: stands ? last.marking : undefined,
    count,
    send() {
      setCount(count + 1);
      return markNow();
    },
    restore: () => void markNow(),
    prepare: () => question && prepareFor(question),
    needsSteps: own.isNeeded,
    entries: own.entries,
    setEntries: (entries) => setSteps({ ...own, entries }),
  };
}
