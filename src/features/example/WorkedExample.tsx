import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { remarkOn } from '../../problem/solution/remark';
import type { Texts } from '../../text/query';
import { Local } from '../../ui/currency/Local';
import { Guard } from '../../ui/display/Guard';
import { Announcement, asResult, Results } from '../../ui/display/Results';
import { Overview } from '../../ui/maths/Formula';
import { Story } from '../../ui/story/Story';
import { useAnswerInSight } from '../../ui/story/use-answer-in-sight';
import { ExampleSteps, type Fading } from './ExampleSteps';
import type { LiveExample } from './use-live-example';

interface Props {
  live: LiveExample;
  onChange: (changes: Texts) => void;
  /** The start of each step's anchor. */
  anchor: string;
  /** Says how a source's working compares. */
  sourceLine?: ComponentChildren;
  /** Sets a source's wrong figures at their steps. */
  marksMisprints?: boolean;
  /** Leaves steps for the learner, and so keeps the answer back. */
  fading?: Fading;
  /** The ids of the steps that start open. Without it, all do. */
  opens?: string[];
}

/** A story to change, its formula and answer, and its steps. */
export function WorkedExample({
  live,
  onChange,
  anchor,
  sourceLine,
  marksMisprints,
  fading,
  opens,
}: Props): JSX.Element {
  const { example, solution, lastSolution, isEdited } = live;
  const root = useRef<HTMLDivElement>(null);
  const answer = useAnswerInSight<HTMLDivElement>();
  // A link that cannot be used has no last solution, so its results have labels and no figures.
  const labels = useRef(solution?.results ?? []);
  const results =
    lastSolution?.results.map(asResult) ?? labels.current.map((step) => ({ ...asResult(step), text: undefined }));
  const remark = solution ? !fading && remarkOn(solution) : live.summary;
  const firstLeft = fading && solution ? solution.steps.length - fading.leave + 1 : 0;
  const stale = solution ? undefined : '';

  function reset(): void {
    onChange(example.givens);
    // The button is about to go, and focus must not go with it.
    root.current?.querySelector<HTMLElement>('.story')?.focus();
  }

  return (
    <div class="example" ref={root}>
      <Story id={example.slug} wording={example} reading={live} onChange={onChange} />
      <p class="aside story-hint">
        {example.isOwnWording && <span>This wording came with the link, and is not this site’s. </span>}
        <span class="needs-script screen-only">Tap a figure to change it. </span>
        {isEdited && (
          <button type="button" class="button quiet screen-only" onClick={reset}>
            Reset
          </button>
        )}
      </p>
      <div class="example-answer" data-unknown={lastSolution?.plan.problem.unknown} ref={answer} data-stale={stale}>
        <Guard>{lastSolution && <Overview solution={lastSolution} isLettersOnly={fading !== undefined} />}</Guard>
        {!fading && <Results results={results} />}
      </div>
      {remark && (
        <p class="example-remark">
          <Local>{remark}</Local>
        </p>
      )}
      {firstLeft > 1 && !opens && (
        <p class="example-remark needs-script" key={firstLeft}>
          Read the first steps, and then finish it yourself from{' '}
          <a href={`#${anchor}-${firstLeft}`}>step {firstLeft}</a>.
        </p>
      )}
      <Announcement text={[...Object.values(live.errors), fading && solution ? '' : live.summary].join(' ')} />
      {sourceLine}
      <div data-stale={stale}>
        <Guard>
          {lastSolution && (
            <ExampleSteps
              {...{ anchor, fading, opens }}
              solution={lastSolution}
              misprints={marksMisprints && !isEdited ? example.source?.misprints : undefined}
            />
          )}
        </Guard>
      </div>
    </div>
  );
}
