import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Solution, Step } from '../../../problem/solution/solution';
import { href } from '../../../text/links';
import type { Texts } from '../../../text/query';
import { inChosenCurrency } from '../../../ui/currency/choice';
import { Fresh, Local } from '../../../ui/currency/Local';
import { Guard } from '../../../ui/display/Guard';
import { Formula } from '../../../ui/maths/Formula';
import { Steps } from '../../../ui/maths/Steps';
import { QrCode } from '../../../ui/share/QrCode';
import { StepPicture } from '../../../ui/step-pictures/StepPicture';
import { Story } from '../../../ui/story/Story';
import { onDemand, useFetched } from '../../../ui/waiting/on-demand';
import type { LiveExample } from '../use-live-example';
import { Board } from './Board';
import { Fitted } from './Fitted';
import styles from './presentation.css?inline';
import { useClicker } from './use-clicker';

interface Props {
  live: LiveExample;
  /** The id of a mistake to warn of, at its step. */
  slip?: string;
  onChange: (changes: Texts) => void;
  onExit: () => void;
  /** Takes a move that goes before the first beat or after the last. */
  onPastEnd?: (by: number) => void;
}

/** Where the class is. Before the first step it is at step 0, and after the last it sees the whole solution. */
interface Beat {
  number: number;
  isAsked?: boolean;
}

const slipWarning = onDemand(() => import('./SlipWarning'));

/** Each step is asked and then shown, so that a class can predict it. One that does nothing is only shown. */
function beatsOf(steps: Step[]): Beat[] {
  const ofSteps = steps.flatMap(({ isIdle }, index) => [
    ...(isIdle ? [] : [{ number: index + 1, isAsked: true }]),
    { number: index + 1 },
  ]);
  return [{ number: 0 }, ...ofSteps, { number: steps.length + 1 }];
}

/** Where the class was before a reload, or else the step that the link names. */
function openingBeat(): Beat {
  return history.state?.beat ?? { number: Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 0) };
}

function keepForReload(beat: Beat): void {
  try {
    history.replaceState({ beat }, '');
  } catch {
    // Some sandboxed frames refuse, and a reload then starts again.
  }
}

function ClassLink({ live }: { live: LiveExample }): JSX.Element {
  return (
    <figure class="class-link">
      <QrCode text={inChosenCurrency(href(live.path, live.changes))} />
      <figcaption>Scan to open this example</figcaption>
    </figure>
  );
}

function LargeStep({ solution, step, isAsked }: { solution: Solution; step: Step; isAsked?: boolean }): JSX.Element {
  const asked = solution.steps.slice(solution.steps.indexOf(step) + (isAsked ? 0 : 1)).map(({ id }) => id);
  return (
    <>
      <h2 key={step.task}>{step.task}</h2>
      <p class="step-sentence">
        <Local>{step.sentence}</Local>
      </p>
      {/* The formula keeps its place while it is asked for, so that nothing moves when it is shown. */}
      <div class="step-answer">
        {isAsked ? <p class="presentation-question">What does it come to?</p> : <Formula step={step} />}
      </div>
      <StepPicture solution={solution} id={step.id} asked={isAsked ? asked : []} />
    </>
  );
}

export function Presentation({ live, slip, onChange, onExit, onPastEnd }: Props): JSX.Element {
  const { example, lastSolution: solution } = live;
  const steps = solution?.steps ?? [];
  const [reached, setReached] = useState(openingBeat);
  const [showsLink, setShowsLink] = useState(false);
  const warning = useFetched(slipWarning, slip !== undefined);
  const slipName = warning?.slipNamed(slip)?.name;

  // New figures may bring other steps, so the place is kept by its step's number.
  const beats = beatsOf(steps);
  const placeOf = ({ number, isAsked }: Beat): number => {
    const found = beats.findIndex((each) => each.number === number && (isAsked || !each.isAsked));
    return found < 0 ? beats.length - 1 : found;
  };
  const place = placeOf(reached);
  const { number, isAsked } = beats[place] as Beat;
  const [step, isOver] = [steps[number - 1], number > steps.length];
  function move(by: number): void {
    setShowsLink(false);
    if (showsLink) return;
    if (!beats[place + by]) onPastEnd?.(by);
    setReached((before) => beats[placeOf(before) + by] ?? before);
  }
  useLayoutEffect(() => keepForReload(reached), [reached]);
  function onEscape(): void {
    // In a longer presentation, Escape is the way out of full screen.
    if (showsLink) setShowsLink(false);
    else if (!onPastEnd) onExit();
  }
  const onClick = useClicker(move, onEscape);
  useLayoutEffect(() => document.querySelector('.presentation')?.scrollTo(0, 0), [place]);

  const opening = (
    <>
      <h2>What do you expect?</h2>
      <p class="step-sentence">Make a guess first. Then work it out, a step at a time.</p>
      {slipName && <p class="presentation-question">{`At which step could this slip happen? ${slipName}.`}</p>}
    </>
  );
  return (
    <div class="presentation" onClick={onClick}>
      {/* Its styles come with its code, so that no other visit carries them. */}
      <style>{styles}</style>
      <Fitted class="presentation-story">
        <Story id={example.slug} wording={example} reading={live} onChange={onChange} />
        {example.isOwnWording && <p class="aside">This wording came with the link.</p>}
        {!live.solution && (
          <p class="aside">
            <Local>{live.summary}</Local>
          </p>
        )}
      </Fitted>
      <div
        class={isOver ? 'stage stage-whole' : 'stage'}
        aria-live="polite"
        data-stale={live.solution ? undefined : ''}
      >
        <Guard>
          {solution && (
            <Fitted class={isOver ? 'whole-solution' : 'board'}>
              {isOver ? (
                <Steps steps={steps} brief />
              ) : (
                <Board solution={solution} reached={number} isAsked={isAsked} />
              )}
            </Fitted>
          )}
          {solution && (
            <Fitted class="large-step" id={step && `step-${number}`}>
              {isOver && (
                <p class="presentation-conclusion">
                  <Local>{solution.conclusion}</Local>
                </p>
              )}
              {isOver || showsLink ? (
                <ClassLink live={live} />
              ) : step ? (
                <LargeStep {...{ solution, step, isAsked }} />
              ) : (
                opening
              )}
              {step && !isAsked && !showsLink && slip && warning && (
                <warning.SlipWarning id={slip} solution={solution} step={step} />
              )}
            </Fitted>
          )}
        </Guard>
      </div>
      <div class="tools">
        <Fresh>
          {step
            ? `Step ${number} of ${steps.length} · Space for the next`
            : isOver
              ? 'The whole solution'
              : 'Click or press Space for the first step'}
        </Fresh>
        <button type="button" class="button quiet" aria-pressed={showsLink} onClick={() => setShowsLink(!showsLink)}>
          Class link
        </button>
        <button type="button" class="button quiet" onClick={onExit}>
          Exit
        </button>
        <button type="button" class="button" aria-disabled={place === 0 && !onPastEnd} onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" class="button primary" aria-disabled={isOver && !onPastEnd} onClick={() => move(1)}>
          <Fresh>{isAsked ? 'Show it' : 'Next'}</Fresh>
        </button>
      </div>
    </div>
  );
}
