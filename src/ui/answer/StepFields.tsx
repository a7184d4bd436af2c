import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import type { StepEntries } from '../../course/practice/step-entries';
import { markSteps, type StepMarking } from '../../marking/verdict/mark-step';
import { marked } from '../../marking/verdict/marking';
import { measureOf } from '../../marking/verdict/question';
import type { Solution, Step } from '../../problem/solution/solution';
import { Local } from '../currency/Local';
import { Guard, safely } from '../display/Guard';
import { Formula } from '../maths/Formula';
import { Steps } from '../maths/Steps';
import { AnswerField } from './AnswerField';
import { Feedback } from './Feedback';
import { FeedbackText } from './FeedbackText';
import { RevealButton } from './RevealButton';

interface Props {
  id: string;
  solution: Solution;
  steps: Step[];
  entries: StepEntries;
  onChange: (entries: StepEntries) => void;
  /** How many of the first steps have been given away. */
  given?: number;
  /** Which of those show only what they find, until they are opened. */
  isFolded?: (step: Step) => boolean;
  /** The steps help with an answer that has its own field and verdict. */
  isHelp?: boolean;
  onReveal?: (step: Step) => void;
  /** What it costs to see a step's value, if anything. */
  warningFor?: (step: Step) => string | undefined;
  onMarked?: (marking: StepMarking, stepId: string) => void;
  /** Gives the conclusion once every step has been marked. */
  concludes?: boolean;
  anchor?: string;
  /** Shown for a step once it is settled. `asked` are the ids of those that are not. */
  picture?: (step: Step, asked: string[]) => ComponentChildren;
  /** Goes under a step's formula. */
  note?: (step: Step) => ComponentChildren;
}

const ASKS = {
  money: 'Your figure, to the cent',
  subtotal: 'Your figure',
  percent: 'Your figure, in percent',
  years: 'Your figure, in years',
  number: 'Your figure',
};

function closingWords(solution: Solution, markings: (StepMarking | undefined)[]): string {
  if (markings.some((marking) => !marking || marking.verdict === 'unreadable')) return '';
  const slips = markings.filter((marking) => marking?.verdict !== 'correct').length;
  return slips === 0
    ? `Every step is right. ${solution.conclusion}`
    : `You have ${slips === 1 ? 'one step' : `${slips} steps`} to mend.`;
}

function markingsFor(solution: Solution, entries: Record<string, string>): Record<string, StepMarking> {
  const markings = safely(() => markSteps(solution, entries));
  if (!(markings instanceof NoAnswer)) return markings;
  return Object.fromEntries(Object.keys(entries).map((id) => [id, marked('unreadable', markings.message)]));
}

/** Steps to fill in, each marked by itself. */
export function StepFields(props: Props): JSX.Element {
  const {
    id,
    solution,
    steps,
    entries,
    onChange,
    given = 0,
    isHelp,
    onMarked,
    concludes,
    anchor,
    picture,
    note,
  } = props;
  const { typed, checked, revealed = [] } = entries;
  const [latest, setLatest] = useState<{ id: string; count: number }>();
  // A mark stands only while its entry is the one that was checked.
  const standing = Object.fromEntries(Object.entries(checked).filter(([step, text]) => text === (typed[step] ?? '')));
  const markings = useMemo(() => markingsFor(solution, standing), [solution, JSON.stringify(standing)]);
  const latestMarking = latest && markings[latest.id];
  useEffect(() => latestMarking && onMarked?.(latestMarking, latest.id), [latest]);

  function submit(step: Step): void {
    onChange({ ...entries, checked: { ...checked, [step.id]: typed[step.id] ?? '' } });
    setLatest({ id: step.id, count: (latest?.count ?? 0) + 1 });
  }

  const isGiven = (step: Step): boolean => steps.indexOf(step) < given;
  const isSettled = (step: Step): boolean =>
    isGiven(step) || (markings[step.id]?.verdict === 'correct' && !markings[step.id]?.isCarried);
  const isShown = (step: Step): boolean => isSettled(step) || revealed.includes(step.id);
  const asked = steps.filter((step) => !isShown(step)).map((step) => step.id);

  function body(step: Step): JSX.Element {
    const marking = markings[step.id];
    const isRevealed = revealed.includes(step.id);
    const toggle = (): void => {
      const others = revealed.filter((each) => each !== step.id);
      onChange({ ...entries, revealed: isRevealed ? others : [...others, step.id] });
      if (!isRevealed) props.onReveal?.(step);
    };
    const worked = (
      <>
        <Formula step={step} />
        {note?.(step)}
      </>
    );
    if (isGiven(step) && !typed[step.id]) return worked;
    return (
      <>
        <AnswerField
          id={`${id}-${step.id}`}
          name={isHelp ? 'step' : 'answer'}
          action={isHelp ? 'Mark' : undefined}
          label={ASKS[step.rule.unit]}
          context={step.title}
          measure={measureOf(step)}
          text={typed[step.id] ?? ''}
          onInput={(text) => onChange({ ...entries, typed: { ...typed, [step.id]: text } })}
          onSubmit={() => submit(step)}
        />
        {marking && (
          <div class={`feedback verdict-${marking.verdict}`}>
            <Guard>
              <FeedbackText marking={marking} solution={solution} brief />
            </Guard>
          </div>
        )}
        {!isSettled(step) && (
          <RevealButton
            label={`${isRevealed ? 'Hide' : 'Show'} ${isHelp ? 'its value' : 'this step'}`}
            isExpanded={isRevealed}
            warning={isRevealed ? undefined : props.warningFor?.(step)}
            onClick={toggle}
          />
        )}
        {isShown(step) && worked}
      </>
    );
  }

  const heard = latestMarking && <FeedbackText marking={latestMarking} solution={solution} unlinked />;
  return (
    <div class="fill-in">
      {given === 0 && steps.length > 1 && (
        <p class="aside">
          Type each value, or the calculation that gives it. If you slip, carry on with your own figure: later steps are
          marked on it.
        </p>
      )}
      <Steps
        steps={steps}
        anchor={anchor}
        body={body}
        isFolded={(step) => isGiven(step) && props.isFolded?.(step) === true}
        isQuiet={(step) => concludes === true && step.isIdle && isGiven(step) && !typed[step.id]}
        picture={(step) => isShown(step) && picture?.(step, asked)}
      />
      {concludes && (
        <p aria-live="polite" class="story">
          <Local>
            {closingWords(
              solution,
              steps.slice(given).map((step) => markings[step.id]),
            )}
          </Local>
        </p>
      )}
      <div class="visually-hidden" aria-live={isHelp ? 'polite' : undefined}>
        {isHelp ? (
          heard
        ) : (
          <Feedback marking={latestMarking} count={latest?.count ?? 0}>
            {heard}
          </Feedback>
        )}
      </div>
    </div>
  );
}
