import { useLayoutEffect, useState } from 'preact/hooks';
import type { QuestionReading } from '../../reading/question/read-question';
import type { Texts } from '../../text/query';
import { showCurrencyOfSign } from '../currency/choice';
import { statesProblem } from '../problem-form/open-link';
import { useProblemForm, type LiveForm } from '../problem-form/use-problem-form';
import { useQuestion, type LiveQuestion } from './use-question';

export interface QuestionForm {
  live: LiveForm;
  question: LiveQuestion;
  /** The form holds what was read, untouched. */
  isAsRead: boolean;
  /** The form is not yet known to be the question's problem. */
  isInDoubt: boolean;
  /** Says which of the question's figures the form was filled without. */
  leftOut?: string;
  /** The question is still to be read, or to reach the form. */
  isPending: boolean;
  /** Whether the question or the problem has changed since the page opened. */
  isEdited: boolean;
  address: Texts;
}

/** The problem form, filled from a question whenever one is read. */
export function useQuestionForm(options: Parameters<typeof useProblemForm>[0]): QuestionForm {
  const question = useQuestion();
  const [taken, setTaken] = useState<QuestionReading>();
  const live = useProblemForm({
    ...options,
    onArrive(link) {
      question.read(link.question ?? '');
      setTaken(undefined);
      options.onArrive?.(link);
    },
  });
  const { reading, text, isHelped } = question;
  const isReworded = text !== (live.link.question ?? '') || isHelped;
  // An address with both has had its reading put right, so its givens count.
  const givensCount = statesProblem(live.link) && !isReworded && !live.isFromQuestion;

  useLayoutEffect(() => {
    if (reading === taken) return;
    setTaken(reading);
    if (givensCount) return;
    if (reading && reading.state !== 'none') {
      live.fill(reading);
      showCurrencyOfSign(reading.currency);
    } else if (live.isFromQuestion && !live.isEdited) live.fill();
  }, [reading, taken]);

  const isAsRead = live.isFromQuestion && !live.isEdited;
  const isInDoubt = isAsRead && reading?.state !== 'whole';
  const wordsSuffice = isInDoubt || (isAsRead && !isHelped);
  const unused = (live.isFromQuestion ? (reading?.figures ?? []) : [])
    .filter(({ role }) => !role)
    .map(({ from, to }) => `“${question.readText.slice(from, to)}”`);
  return {
    ...{ live, question, isAsRead, isInDoubt },
    leftOut:
      unused.length > 0
        ? `${unused.join(' and ')} could not be used, so this may not be your question’s problem.`
        : undefined,
    isPending: !givensCount && (question.isPending || reading !== taken),
    isEdited: live.isEdited || isReworded,
    address: { question: text.trim() === '' ? undefined : text, ...(wordsSuffice ? {} : live.address) },
  };
}
