import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { markSteps, type StepMarking } from '../../practice/mark-step';
import { marked } from '../../practice/marking';
import { measureOf } from '../../practice/question';
import type { Step, Working } from '../../working/working';
import { Local } from '../currency/Local';
import { Formula } from '../parts/Formula';
import { Guard, safely } from '../parts/Guard';
import { Steps } from '../parts/Steps';
import { AnswerField } from '../practice/AnswerField';
import { Feedback } from '../practice/Feedback';
import { FeedbackText } from '../practice/FeedbackText';
import type { StepEntries } from './use-step-entries';

interface Props {
  working: Working;
  entries: StepEntries;
  onChange: (entries: StepEntries) => void;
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

function markingsFor(working: Working, entries: Record<string, string>): Record<string, StepMarking> {
  const markings = safely(() => markSteps(working, entries));
  if (!(markings instanceof NoAnswer)) return markings;
  return Object.fromEntries(Object.keys(entries).map((id) => [id, marked('unreadable', markings.message)]));
}

export function FillInSteps({ working, entries, onChange }: Props): JSX.Element {
  const { typed, checked } = entries;
  const [latest, setLatest] = useState<{ id: string; count: number }>();
  const [revealed, setRevealed] = useState<string[]>([]);
  // A mark stands only while its entry is the one that was checked.
  const standing = Object.fromEntries(Object.entries(checked).filter(([id, text]) => text === (typed[id] ?? '')));
  const markings = useMemo(() => markingsFor(working, standing), [working, JSON.stringify(standing)]);
  const closing = closingWords(
    working,
    working.steps.map(({ id }) => markings[id]),
  );

  const latestMarking = latest && markings[latest.id];

  function submit(id: string): void {
    onChange({ typed, checked: { ...checked, [id]: typed[id] ?? '' } });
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
          measure={measureOf(step)}
          text={typed[step.id] ?? ''}
          onInput={(text) => onChange({ checked, typed: { ...typed, [step.id]: text } })}
          onSubmit={() => submit(step.id)}
        />
        {marking && (
          <div class={`feedback verdict-${marking.verdict}`}>
            <Guard>
              <FeedbackText marking={marking} working={working} brief />
            </Guard>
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
        <Local>{closing}</Local>
      </p>
      <div class="visually-hidden">
        <Feedback marking={latestMarking} count={latest?.count ?? 0}>
          {latestMarking && <FeedbackText marking={latestMarking} working={working} unlinked />}
        </Feedback>
      </div>
    </div>
  );
}
