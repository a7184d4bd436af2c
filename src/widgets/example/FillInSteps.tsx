import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { markSteps, type StepMarking } from '../../practice/mark-step';
import { measureOf } from '../../practice/question';
import type { Step, Working } from '../../working/working';
import { Formula } from '../parts/Formula';
import { Steps } from '../parts/Steps';
import { AnswerField } from '../practice/AnswerField';
import { Feedback } from '../practice/Feedback';
import { FeedbackText } from '../practice/FeedbackText';

/** What has been typed for each step, by its id. */
export type Entries = Record<string, string>;

interface Props {
  working: Working;
  entries: Entries;
  onChange: (entries: Entries) => void;
}

const ASKS = {
  money: 'Your figure, to the cent',
  subtotal: 'Your figure',
  percent: 'Your figure, in percent',
  years: 'Your figure, in years',
  number: 'Your figure',
};

function closingWords(working: Working, markings: (StepMarking | undefined)[]): string {
  if (markings.some((marking) => !marking || marking.verdict === 'unreadable')) return '';
  const slips = markings.filter((marking) => marking?.verdict !== 'correct').length;
  return `${slips === 0 ? 'Every step is right.' : `You have ${slips === 1 ? 'one step' : `${slips} steps`} to mend.`} ${working.conclusion}`;
}

export function FillInSteps({ working, entries, onChange }: Props): JSX.Element {
  const [submitted, setSubmitted] = useState<Entries>({});
  const [latest, setLatest] = useState<{ id: string; count: number }>();
  const [revealed, setRevealed] = useState<string[]>([]);
  const markings = useMemo(() => markSteps(working, submitted), [working, submitted]);
  const closing = closingWords(
    working,
    working.steps.map(({ id }) => markings[id]),
  );

  const latestMarking = latest && markings[latest.id];

  function submit(id: string): void {
    setSubmitted({ ...submitted, [id]: entries[id] ?? '' });
    setLatest({ id, count: (latest?.count ?? 0) + 1 });
  }

  function body(step: Step): JSX.Element {
    const marking = markings[step.id];
    const isRevealed = revealed.includes(step.id);
    const isSettled = marking?.verdict === 'correct' && !marking.isCarried;
    return (
      <>
        <AnswerField
          id={`answer-${step.id}`}
          label={ASKS[step.rule.unit]}
          context={step.title}
          measure={measureOf(step.rule.unit)}
          text={entries[step.id] ?? ''}
          onInput={(text) => onChange({ ...entries, [step.id]: text })}
          onSubmit={() => submit(step.id)}
        />
        {marking && (
          <div class={`feedback verdict-${marking.verdict}`}>
            <FeedbackText marking={marking} working={working} brief />
          </div>
        )}
        {!isSettled && (
          <button
            type="button"
            class="button quiet"
            aria-expanded={isRevealed}
            onClick={() => setRevealed(isRevealed ? revealed.filter((id) => id !== step.id) : [...revealed, step.id])}
          >
            {isRevealed ? 'Hide this step' : 'Show this step'}
          </button>
        )}
        {(isSettled || isRevealed) && <Formula step={step} />}
      </>
    );
  }

  return (
    <div class="fill-in">
      <p class="aside">
        Type each value, or the calculation that gives it. If you slip, carry on with your own figure: it counts against
        you only once.
      </p>
      <Steps steps={working.steps} anchor="step" body={body} />
      <p role="status" class="story">
        {closing}
      </p>
      <div class="visually-hidden">
        <Feedback marking={latestMarking} count={latest?.count ?? 0}>
          {latestMarking && <FeedbackText marking={latestMarking} working={working} unlinked />}
        </Feedback>
      </div>
    </div>
  );
}
