import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Slot } from '../../course/assignment/assignment';
import type { PublishedWork } from '../../course/practice/skill';
import { sheetProblems, swapsAsText, type SheetProblem } from '../../course/practice/worksheet';
import { rightAnswer } from '../../marking/verdict/answer-words';
import { DOLLARS } from '../../text/currency';
import { toQuery } from '../../text/query';
import { FixedCurrency, Local } from '../currency/Local';
import { useGradual } from '../waiting/use-gradual';
import { PickedProblem } from './PickedProblem';
import type { Checked } from './use-checked';
import type { ProblemSet } from './use-problem-set';

interface Props {
  set: ProblemSet;
  /** For each of the set's slots that is picked. */
  checked: (Checked | undefined)[];
  published: PublishedWork;
  /** Each student draws their own, so the drawn problems are only samples. */
  givesOwnFigures: boolean;
}

/** Typing is given this long to finish. */
const PAUSE_MS = 100;

function DrawnProblem({ problem, tools }: { problem: SheetProblem; tools: ComponentChildren }): JSX.Element {
  const { question, skill } = problem;
  return (
    <FixedCurrency.Provider value={question.isQuoted ? DOLLARS : undefined}>
      <p class="story">
        <Local>{question.prompt}</Local>
      </p>
      <div class="picked-foot">
        <p class="aside">
          <Local>{`${skill.title}. Answer: ${rightAnswer(question)}`}</Local>
        </p>
        <span class="tools">{tools}</span>
      </div>
    </FixedCurrency.Provider>
  );
}

/** The problems in their order, picked and drawn alike. */
export function SetList({ set, checked, published, givesOwnFigures }: Props): JSX.Element {
  const { slots, sheet, setSlots } = set;
  const { count = 0, swaps = {} } = sheet ?? {};
  const key = toQuery({ ...set.drawing, among: undefined }) + count;
  const drawn = useGradual(() => (sheet ? sheetProblems(sheet, 'A', published) : []), key, PAUSE_MS);
  // The old problems stay until they are replaced, so that the page and the focus keep their place.
  const listed = useRef<SheetProblem[]>([]);
  listed.current = [...drawn, ...listed.current.slice(drawn.length, count)];

  const replace = (place: number, by: Slot[]): void =>
    setSlots(slots.flatMap((slot, index) => (index === place ? by : slot)));
  const moveUp = (place: number): void =>
    setSlots([...slots.slice(0, place - 1), ...slots.slice(place - 1, place + 1).reverse(), ...slots.slice(place + 1)]);
  const swap = (number: number): void =>
    set.change({ swap: swapsAsText({ ...swaps, [number]: ((swaps[number] ?? 0) % 999) + 1 }) });

  function entry(place: number): ComponentChildren {
    const tool = (label: string, onClick: () => void): JSX.Element => (
      <button type="button" class="button quiet" aria-label={`${label} problem ${place + 1}`} onClick={onClick}>
        {label}
      </button>
    );
    const [own, above] = [checked[place], checked[place - 1]];
    // Drawn problems get harder as they go, and keep that order among themselves.
    const up = place > 0 && (own ?? above) && tool('Move up', () => moveUp(place));
    if (own)
      return (
        <PickedProblem
          {...{ place, givesOwnFigures }}
          checked={own}
          onReplace={(by) => replace(place, [by])}
          tools={[up, tool('Remove', () => replace(place, []))]}
        />
      );
    const number = slots.slice(0, place + 1).filter((slot) => slot === 'drawn').length;
    const problem = listed.current[number - 1];
    return (
      problem && <DrawnProblem problem={problem} tools={[up, !givesOwnFigures && tool('Swap', () => swap(number))]} />
    );
  }

  return (
    <>
      {givesOwnFigures && sheet && (
        <p class="aside">The drawn problems are samples. Each student is drawn others of the same kinds.</p>
      )}
      <ol class="picked" aria-busy={drawn.length < count}>
        {slots.map((_, place) => (
          <li>{entry(place)}</li>
        ))}
      </ol>
      {slots.length - count > 1 && (
        <button
          type="button"
          class="button"
          onClick={() =>
            confirm('Remove every problem of your own?') && setSlots(slots.filter((slot) => slot === 'drawn'))
          }
        >
          {sheet ? 'Remove all of your own' : 'Remove all'}
        </button>
      )}
    </>
  );
}
