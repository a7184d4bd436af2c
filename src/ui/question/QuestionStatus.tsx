import type { JSX } from 'preact';
import type { QuestionReading, Settled } from '../../reading/question/read-question';
import { summaryOf } from '../../reading/question/summary';
import { Local } from '../currency/Local';
import type { LiveForm } from '../problem-form/use-problem-form';
import { DoubtChoices } from './DoubtChoices';

interface Props {
  live: LiveForm;
  isAsRead: boolean;
  isInDoubt: boolean;
  settle: (more: Partial<Settled>) => void;
  reading: QuestionReading;
}

/** What will be found, or the one thing that must be settled first. */
export function QuestionStatus({ live, isAsRead, isInDoubt, settle, reading }: Props): JSX.Element | null {
  const { doubt, message, state } = reading;
  const { problem } = live.reading;
  if (state === 'none') return <p class="notice">{message}</p>;
  if (isInDoubt && doubt) return <DoubtChoices doubt={doubt} settle={settle} />;
  if (isInDoubt) return <p class="notice">{message}</p>;
  if (!problem) return null;
  return (
    <p class="to-find">
      <Local>{summaryOf(problem, live.isFromQuestion ? live.form.assumed : [])}</Local>{' '}
      <span class="aside">
        {isAsRead ? 'Tap a figure if it is named wrongly.' : 'The details below are what count.'}
      </span>
    </p>
  );
}
