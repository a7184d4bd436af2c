import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Texts } from '../../text/query';
import { Fresh, Local } from '../../ui/currency/Local';
import { Guard } from '../../ui/display/Guard';
import { ExampleFields } from '../../ui/fields/ExampleFields';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';
import { onDemand, useFetched } from '../../ui/waiting/on-demand';
import type { LiveExample } from './use-live-example';

interface Props {
  live: LiveExample;
  /** The id of a mistake to warn of, at its step. */
  slip?: string;
  onChange: (changes: Texts) => void;
  onExit: () => void;
}

const slipWarning = onDemand(() => import('./SlipWarning'));

/** Page Up and Page Down are what presentation clickers send. */
const MOVES: Record<string, number> = {
  ' ': 1,
  Enter: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
  Backspace: -1,
};

const isWithin = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** Each step takes two beats, its question and then its answer, so that a class can predict it. */
export function Presentation({
  live: { story, solution, summary, sets, example },
  slip,
  onChange,
  onExit,
}: Props): JSX.Element {
  const steps = solution?.steps ?? [];
  const [reached, setReached] = useState(() => 2 * Number(/^#step-(\d+)$/.exec(location.hash)?.[1] ?? 0));
  const [isEditing, setIsEditing] = useState(false);
  const warning = useFetched(slipWarning, slip !== undefined);
  const slipName = warning?.slipNamed(slip)?.name;
  const end = useRef<HTMLDivElement>(null);
  const lastBeat = 2 * steps.length;
  const beat = Math.min(reached, lastBeat);
  const shown = Math.ceil(beat / 2);
  const asking = beat % 2 === 1 ? steps[shown - 1] : undefined;
  const move = (by: number): void =>
    setReached((before) => Math.max(0, Math.min(lastBeat, Math.min(before, lastBeat) + by)));

  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const by = MOVES[event.key];
      const pressesButton = isWithin(event, 'button, a') && (event.key === ' ' || event.key === 'Enter');
      const isTyping = isWithin(event, 'input, select') && !event.key.startsWith('Page');
      if (event.key === 'Escape') (isEditing && solution ? () => setIsEditing(false) : onExit)();
      if (!by || pressesButton || isTyping || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      move(by);
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  });
  useLayoutEffect(() => end.current?.scrollIntoView({ block: 'end' }), [reached]);

  return (
    <div class="presentation" onClick={(event) => isWithin(event, 'button, a, .presentation-fields') || move(1)}>
      <p class="story" dir="auto">
        <Fresh>{story}</Fresh>
      </p>
      {example.isOwnWording && <p class="aside">This wording came with the link.</p>}
      {slipName && <p class="presentation-question">{`At which step could this slip happen? ${slipName}.`}</p>}
      <div aria-live="polite">
        <Steps
          steps={steps.slice(0, shown)}
          anchor="step"
          body={(step) =>
            step === asking ? (
              <span class="formula presentation-question">What does it come to?</span>
            ) : (
              <>
                <Formula step={step} />
                {slip && warning && solution && (
                  <Guard>
                    <warning.SlipWarning id={slip} solution={solution} step={step} />
                  </Guard>
                )}
              </>
            )
          }
        />
        {beat === lastBeat && (
          <p class="presentation-conclusion">
            <Local>{summary}</Local>
          </p>
        )}
      </div>
      <div ref={end} />
      <div class="tools">
        {(isEditing || !solution) && (
          <div class="presentation-fields" onFocusIn={() => setIsEditing(true)}>
            <ExampleFields id={example.slug} sets={sets} onChange={onChange} />
          </div>
        )}
        <Fresh>{beat === 0 ? 'Click or press Space for the first step' : `Step ${shown} of ${steps.length}`}</Fresh>
        <button type="button" class="button quiet" aria-expanded={isEditing} onClick={() => setIsEditing(!isEditing)}>
          Change the numbers
        </button>
        <button type="button" class="button" aria-disabled={beat === 0} onClick={() => move(-1)}>
          Back
        </button>
        <button type="button" class="button primary" aria-disabled={beat === lastBeat} onClick={() => move(1)}>
          Next
        </button>
        <button type="button" class="button quiet" onClick={onExit}>
          Exit
        </button>
      </div>
    </div>
  );
}
