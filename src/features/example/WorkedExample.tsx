import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Picked } from '../../course/assignment/assignment';
import { OWN_EXAMPLE } from '../../problem/link/own-example';
import type { Step } from '../../problem/solution/solution';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { AddToAssignment } from '../../ui/assignment/AddToAssignment';
import { inChosenCurrency } from '../../ui/currency/choice';
import { Fresh, Local } from '../../ui/currency/Local';
import { Guard } from '../../ui/display/Guard';
import { Announcement, asResult, Results } from '../../ui/display/Results';
import { ExampleFields } from '../../ui/fields/ExampleFields';
import { Formula } from '../../ui/maths/Formula';
import { Steps } from '../../ui/maths/Steps';
import { ProblemPicture } from '../../ui/pictures/ProblemPicture';
import { CopyButton } from '../../ui/share/CopyButton';
import { Share } from '../../ui/share/Share';
import { FadedSteps, type Fading } from './FadedSteps';
import { PrintedNote } from './PrintedNote';
import type { LiveExample } from './use-live-example';

interface Props {
  live: LiveExample;
  onChange: (changes: Texts) => void;
  /** The start of each step's anchor. */
  anchor: string;
  /** The comparison with what a source printed. */
  sourceCheck?: ComponentChildren;
  /** Leaves steps for the learner, and so keeps the answer back. */
  fading?: Fading;
  /** Adds the picture, and sets it with the givens beside the steps where there is room. */
  isWide?: boolean;
  /** The parameters that a link must carry besides the givens. */
  view?: Texts;
}

function ExampleGivens({ live, onChange }: Pick<Props, 'live' | 'onChange'>): JSX.Element {
  return (
    <>
      <p class="story" dir="auto">
        <Fresh>{live.story}</Fresh>
      </p>
      {live.example.isOwnWording && <p class="aside">This wording came with the link, and is not this site’s.</p>}
      <ExampleFields id={live.example.slug} sets={live.sets} onChange={onChange} />
    </>
  );
}

function asPicked({ example, plain, changes: { words, ...whole }, problem }: LiveExample): Picked {
  if (example.slug === OWN_EXAMPLE) return { problem: whole, words };
  // Offers are answered by choosing, which only the compare-offers skill can mark.
  return {
    problem:
      problem?.unknown === 'offers' ? { skill: 'compare-offers', ...plain } : { example: example.slug, ...plain },
  };
}

function ExampleTools({ live, onChange, view }: Pick<Props, 'live' | 'onChange' | 'view'>): JSX.Element {
  return (
    <div class="tools">
      <button
        type="button"
        class="button quiet"
        aria-disabled={!live.isEdited}
        onClick={() => onChange(live.example.givens)}
      >
        Reset
      </button>
      <Share title={live.example.title} path={live.path} texts={{ ...live.changes, ...view }}>
        {view && live.solution && <AddToAssignment {...asPicked(live)} />}
      </Share>
    </div>
  );
}

export function WorkedExample({ live, onChange, anchor, sourceCheck, fading, isWide, view }: Props): JSX.Element {
  const { solution, changes, isEdited } = live;
  // While a field is being retyped, the results keep their labels and lose their figures.
  const lastResults = useRef(solution?.results ?? []);
  if (solution) lastResults.current = solution.results;

  // Steps have links only on the example's own page.
  const stepLink = (number: number): ComponentChildren =>
    isWide && (
      <CopyButton
        class="step-link"
        label={`Copy link to step ${number}`}
        text={() => inChosenCurrency(`${href(live.path, { ...changes, ...view })}#step-${number}`)}
      >
        Link
      </CopyButton>
    );

  const note = (step: Step): ComponentChildren => !isEdited && <PrintedNote example={live.example} step={step} />;
  const body = (step: Step): JSX.Element => (
    <>
      <Formula step={step} />
      {note(step)}
    </>
  );
  const summary = (
    <p>
      <Local>{live.summary}</Local>
    </p>
  );
  const isAnswerShown = !fading || !solution;

  return (
    <>
      <div class={isWide ? 'side-by-side' : undefined}>
        <div class={isWide ? 'example-givens' : undefined}>
          <ExampleGivens live={live} onChange={onChange} />
          {!fading && (
            <div class="outcome">
              <Results
                results={lastResults.current.map((step) => ({ ...asResult(step), text: solution && step.shown }))}
              />
              <Guard>{solution?.overview && <Formula step={solution.overview} />}</Guard>
              {summary}
            </div>
          )}
          {fading && !solution && summary}
          <Announcement text={[...Object.values(live.errors), isAnswerShown ? live.summary : ''].join(' ')} />
          <Guard>{isWide && !fading && solution && <ProblemPicture plan={solution.plan} />}</Guard>
          <ExampleTools live={live} onChange={onChange} view={view} />
        </div>
        <div>
          <Guard>
            {solution && fading && (
              <FadedSteps {...fading} solution={solution} anchor={anchor} action={stepLink} note={note} />
            )}
            {solution && !fading && <Steps steps={solution.steps} anchor={anchor} action={stepLink} body={body} />}
          </Guard>
        </div>
      </div>
      {sourceCheck && <div hidden={isEdited}>{sourceCheck}</div>}
      {sourceCheck && isEdited && isWide && (
        <p class="aside">
          These are your own numbers, so there is no printed figure to compare. Reset to see the comparison.
        </p>
      )}
    </>
  );
}
