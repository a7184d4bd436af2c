import type { JSX } from 'preact';
import { stepsByHand } from '../../course/practice/by-hand';
import type { StepMarking } from '../../marking/verdict/mark-step';
import { solutionSteps, type Question } from '../../marking/verdict/question';
import type { Step } from '../../problem/solution/solution';
import { Local } from '../currency/Local';
import { RevealButton } from './RevealButton';
import type { Attempt } from './use-attempt';

/** What help a panel gives, and what that costs. Every step opens when an answer is wrong for no known cause. */
export interface HintPolicy {
  /** How many steps have been asked for. The newest asks for its value, and the ones before it are worked. */
  asked?: number;
  /** Told the new count, and the step whose value that gives away. Without it, no hint is offered. */
  onAsk?: (asked: number, givenAway?: Step) => void;
  offersSolution?: boolean;
  /** Hints and feedback go a month at a time, with no formula. */
  isByHand?: boolean;
  /** What it costs to see a step's value, if anything. */
  warningFor?: (step: Step) => string | undefined;
  onReveal?: (step: Step) => void;
  onStepMarked?: (marking: StepMarking, stepId: string) => void;
}

interface Props {
  question: Question;
  attempt: Attempt;
  hints: HintPolicy;
}

/** How many steps there are, how many are on show, and how many of those have been given away. */
export function helpGiven({ question, attempt, hints }: Props): Record<'total' | 'shown' | 'given', number> {
  const { asked = 0, isByHand } = hints;
  const total = (isByHand && question.kind === 'number' ? stepsByHand(question) : solutionSteps(question)).length;
  return {
    total,
    shown: attempt.needsSteps && !isByHand ? total : Math.min(asked, total),
    // An option has no value to ask for.
    given: question.kind === 'number' ? Math.max(0, asked - 1) : asked,
  };
}

export function HintSteps({ id, ...props }: Props & { id: string }): JSX.Element | null {
  const { question, attempt, hints } = props;
  const { shown, given } = helpGiven(props);
  if (shown === 0 || !attempt.code) return null;
  if (hints.isByHand && question.kind === 'number') {
    const steps = stepsByHand(question).slice(0, shown);
    return (
      <ol class="steps">
        {steps.map(({ asks, tells }, index) => (
          <li>
            <b class="step-title">{asks}</b>
            <p class="step-sentence">{index < given && <Local>{tells}</Local>}</p>
          </li>
        ))}
      </ol>
    );
  }
  return (
    <attempt.code.StepFields
      isHelp
      id={`${id}-step`}
      solution={question.solution}
      steps={solutionSteps(question).slice(0, shown)}
      given={given}
      entries={attempt.entries}
      onChange={attempt.setEntries}
      warningFor={hints.warningFor}
      onReveal={hints.onReveal}
      onMarked={hints.onStepMarked}
    />
  );
}

/** `onLast` is told when a press takes its own button away, so that focus need not go with it. */
export function HintButtons({ onLast, ...props }: Props & { onLast: () => void }): JSX.Element | null {
  const { asked = 0, onAsk, offersSolution, warningFor, isByHand } = props.hints;
  if (!onAsk) return null;
  const { total, shown, given } = helpGiven(props);
  const isCorrect = props.attempt.marking?.verdict === 'correct';
  const givenAway = props.question.kind === 'number' && asked === 0 ? undefined : solutionSteps(props.question)[given];
  const ask = (count: number): void => {
    onAsk(count, givenAway);
    if (count >= total + (isByHand ? 1 : 0)) onLast();
  };
  const onward = isByHand ? 'Show its answer' : 'Show the next step';
  return (
    <>
      {(isByHand ? given : shown) < total && !isCorrect && (
        <RevealButton
          label={asked === 0 ? 'Show a step' : onward}
          warning={givenAway && warningFor?.(givenAway)}
          onClick={() => ask(asked + 1)}
        />
      )}
      {offersSolution && !isByHand && given < total && (shown > 0 || isCorrect) && (
        <button type="button" class="button" onClick={() => ask(total + 1)}>
          Show the whole solution
        </button>
      )}
    </>
  );
}
