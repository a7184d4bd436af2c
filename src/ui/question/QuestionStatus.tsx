import type { JSX } from 'preact';
import type { QuestionReading } from '../../reading/question/read-question';
import type { Settled } from '../../reading/question/settled';
import { summaryOf } from '../../reading/question/summary';
import { Local } from '../currency/Local';
import type { LiveForm } from '../problem-form/use-problem-form';
import { AprChoice } from './AprChoice';
import { DoubtChoices } from './DoubtChoices';

interface Props {
  live: LiveForm;
  question: { settled: Settled };
  isAsRead: boolean;
  isInDoubt: boolean;
  settle: (more: Partial<Settled>) => void;
  reading: QuestionReading;
}

/** What will be found, or the one thing that must be settled first. */
export function QuestionStatus({ live, question, isAsRead, isInDoubt, settle, reading }: Props): JSX.Element | null {
  const { doubt, message, state } = reading;
  const { problem } = live.reading;
  const { part } = question.settled.doubts;
  if (state === 'none' && !live.isFromQuestion) return <p class="notice">{message}</p>;
  if (isInDoubt && doubt) return <DoubtChoices doubt={doubt} settle={settle} />;
  if (isInDoubt) return <p class="notice">{message}</p>;
  if (!problem) return null;
  return (
    <>
      <p class="to-find">
        {part && <b>{part}. </b>}
        <Local>{summaryOf(problem, live.isFromQuestion ? live.form.assumed : [])}</Local>{' '}
        <span class="aside">
          {isAsRead ? 'Tap a figure if it is named wrongly.' : 'The details below are what count.'}
        </span>
      </p>
      {isAsRead && <AprChoice {...{ reading, settle }} />}
    </>
  );
}
