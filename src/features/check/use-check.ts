import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { ask } from '../../marking/verdict/ask';
import type { Marking } from '../../marking/verdict/marking';
import { type Neighbour } from '../../marking/verdict/neighbours';
import type { NumberQuestion } from '../../marking/verdict/question';
import type { Method } from '../../problem/link/methods';
import { toQuery } from '../../text/query';
import { rememberSlips } from '../../ui/answer/remember-slips';
import { useAttempt, type Answer, type Attempt } from '../../ui/answer/use-attempt';
import { safely } from '../../ui/display/Guard';
import { confirmed, switchTo } from '../../ui/problem-form/form-state';
import { openToCheck, statesProblem } from '../../ui/problem-form/open-link';
import { useQuestionForm, type QuestionForm } from '../../ui/question/use-question-form';
import { onDemand, useFetched } from '../../ui/waiting/on-demand';

const markingCode = onDemand(() => import('../../ui/answer/marking-code'));

export interface Check {
  asked: QuestionForm;
  /** Undefined until the problem is whole and sure. */
  question?: NumberQuestion;
  /** Why a whole problem has no answer. */
  noAnswer?: NoAnswer;
  attempt: Attempt;
  /** Held back while the learner is asked about a neighbouring problem. */
  marking?: Marking;
  neighbour?: Neighbour;
  /** An answer has been sent, and is waiting for its problem. */
  isWaiting: boolean;
  hasSent: boolean;
  isEdited: boolean;
  write: (changes: Partial<Answer>) => void;
  submit: () => void;
  /** Takes the form as it stands, though the question was not read whole. */
  confirm: () => void;
  settleNeighbour: (isSo: boolean) => void;
}

/** A learner's own problem and their answer to it, which is marked as soon as the problem is sure. */
export function useCheck(skills: Record<string, Method>): Check {
  const [answer, setAnswer] = useState({ typed: '', working: '', isEdited: false });
  const [due, setDue] = useState<'linked' | 'sent'>();
  const [hasSent, setHasSent] = useState(false);
  const asked = useQuestionForm({
    open: (link) => openToCheck(link, skills),
    hasNoSamples: true,
    onArrive({ answer: typed = '', working = '' }) {
      setAnswer({ typed, working, isEdited: false });
      setDue(typed + working === '' ? undefined : 'linked');
    },
  });
  const { live } = asked;
  const { typed, working } = answer;
  const problem = asked.isInDoubt || asked.isPending ? undefined : live.reading.problem;
  const posed = useMemo(() => problem && safely(() => ask(problem)), [problem && toQuery(live.address)]);
  const question = posed instanceof NoAnswer ? undefined : posed;
  const attempt = useAttempt(useFetched(markingCode), question, { typed, working }, (made) => {
    // Only what they send themselves is remembered: a link may hold anyone's slip.
    if (question && !neighbourFor(made)) rememberSlips(question, made);
  });

  function neighbourFor(marking?: Marking): Neighbour | undefined {
    if (!question || !marking || marking.verdict === 'correct') return undefined;
    const found = safely(() => attempt.code?.neighbourAnswered(question, typed, working, live.form.assumed));
    return found instanceof NoAnswer ? undefined : found;
  }
  const neighbour = useMemo(() => neighbourFor(attempt.marking), [attempt.marking, live.form.assumed]);

  useLayoutEffect(() => {
    if (!due || !question) return;
    setDue(undefined);
    if (due === 'linked') attempt.restore();
    else attempt.send();
  }, [due, question]);

  const update: typeof live.update = (change) => {
    // A problem that is being typed in is whole many times before it is the one that is meant.
    setDue(undefined);
    live.update(change);
  };
  const type = (text: string): void => {
    setDue(undefined);
    asked.question.type(text);
  };
  // What a link leaves out has a released meaning, so its verdict stands beside the offer.
  const isLinked = !live.isFromQuestion && statesProblem(live.link) && live.link.n !== '';
  return {
    ...{ question, attempt, neighbour, hasSent },
    asked: { ...asked, live: { ...live, update }, question: { ...asked.question, type } },
    noAnswer: posed instanceof NoAnswer ? posed : undefined,
    marking: neighbour && !isLinked ? undefined : attempt.marking,
    isWaiting: due !== undefined && !asked.isPending && !posed,
    isEdited: asked.isEdited || answer.isEdited,
    write(changes) {
      setDue(undefined);
      setAnswer((before) => ({ ...before, ...changes, isEdited: true }));
    },
    submit() {
      asked.question.read();
      setHasSent(true);
      setDue('sent');
    },
    confirm: () => live.update(confirmed),
    settleNeighbour(isSo) {
      if (!neighbour) return;
      live.update((form) => confirmed(isSo ? switchTo(form, neighbour.changes) : form, neighbour.setting));
      setDue('sent');
    },
  };
}
