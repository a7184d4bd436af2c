import { range } from 'd3-array';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Decimal, roundTo, settle } from '../../calc/decimal';
import { LIMITS, NoAnswer } from '../../calc/limits';
import { yearsOfPayments } from '../../calc/loan-course';
import { hasTerm, termOf } from '../../problem/givens/term';
import { solve, unknownsOf, type Problem } from '../../problem/kinds/kind';
import { type ScenarioReading } from '../../problem/link/read-problem';
import { isSum, type Unknown } from '../../problem/steps/setting';
import { capitalise } from '../../text/capitalise';
import { relabel } from '../../text/currency';
import { countOf, precisionName } from '../../text/format';
import type { Texts } from '../../text/query';
import { Fresh, useCurrency } from '../currency/Local';
import { safely } from '../display/Guard';
import { Notices } from '../display/Notices';
import { SelectField } from '../fields/Field';
import { ChosenBlank } from '../story/Blanks';
import { chooseUnknown, compare, confirmed, type Side } from './form-state';
import { KindPicker } from './KindPicker';
import { plainQuestion } from './plain-questions';
import { ScenarioStory } from './ScenarioStory';
import type { LiveForm } from './use-problem-form';

interface Props {
  id: string;
  live: LiveForm;
  /** A field that is still blank is not yet shown as a fault. */
  waitsForBlanks?: boolean;
  /** Goes under each of two scenarios. */
  outcome?: (side: Side) => ComponentChildren;
}

export const SIDE_NAMES: Record<Side, string> = { first: 'Option A', second: 'Option B' };

const BOOK_FORMS = '6 1/2, 2 years 4 months, 0.75% a month or 225000 - 45000';

const TIMES: Unknown[] = ['years', 'periods', 'in-months', 'in-days'];

/** The answer, as a given for the next question. */
function foundIn(problem: Problem | undefined, next: Unknown): Texts {
  const calculated = problem && safely(() => solve(problem));
  if (!problem || !calculated || calculated instanceof NoAnswer || calculated.answer.abs().gt(LIMITS.amount)) return {};
  // A goal that was rounded away from the start would take one more period to reach.
  const towardsStart = problem.kind.losesValue ? Decimal.ROUND_CEIL : Decimal.ROUND_FLOOR;
  if (problem.unknown === 'amount' && !problem.kind.isRepaid && TIMES.includes(next))
    return { amount: settle(calculated.answer).toDecimalPlaces(2, towardsStart).toFixed() };
  const found = { [problem.unknown]: roundTo(calculated.answer, problem.unknown === 'rate' ? 4 : 2).toFixed() };
  if (!problem.kind.isRepaid || hasTerm(problem.givens)) return found;
  // A loan that was given by its payment has a term too, of whole payments.
  const term = Object.entries(termOf(yearsOfPayments(calculated.stages))).map(([unit, count]) => [unit, String(count)]);
  return { ...found, years: undefined, ...Object.fromEntries(term) };
}

function withBlanksExcused(scenario: ScenarioReading): ScenarioReading {
  const errors = Object.entries(scenario.errors).filter(([name]) => scenario.texts[name]);
  return { ...scenario, errors: Object.fromEntries(errors) };
}

function PlacesField({ id, live: { reading, update } }: Pick<Props, 'id' | 'live'>): JSX.Element {
  const currency = useCurrency();
  const isMoney = isSum(reading.unknown);
  const counts = range(isMoney ? LIMITS.fewestPlaces : 0, LIMITS.places + 1).map(
    (places) => [String(places), relabel(capitalise(precisionName(places, isMoney && places < 1)), currency)] as const,
  );
  const digits = range(1, 7).map((count) => [`${count}sf`, countOf(count, 'significant figures')] as const);
  return (
    <SelectField
      id={`${id}-places`}
      name="places"
      label="Round the answer to"
      text={reading.places ?? ''}
      error={reading.errors.places}
      choices={[['', relabel(isMoney ? 'The cent' : 'The usual places', currency)], ...counts, ...digits]}
      onInput={(places) => update((form) => ({ ...form, places: places || undefined }))}
    />
  );
}

export function CompareButton({ live: { reading, update } }: Pick<Props, 'live'>): JSX.Element | null {
  const { second, unknown } = reading;
  return unknown === 'difference' ? null : (
    <button type="button" class="button" onClick={() => update((form) => compare(form, !second))}>
      <Fresh>{second ? 'Stop comparing' : 'Compare'}</Fresh>
    </button>
  );
}

/** The one form behind the calculator, Check my work and the link builder. */
export function ProblemForm({ id, live, waitsForBlanks, outcome }: Props): JSX.Element {
  const [hasFullKeyboard, setHasFullKeyboard] = useState(false);
  const { reading, update, notices } = live;
  const { unknown, first, second } = reading;
  const found = (next: Unknown) => ({
    first: foundIn(reading.problem, next),
    second: foundIn(reading.comparison, next),
  });
  const formOptions = (
    <>
      <PlacesField id={id} live={live} />
      <p class="aside for-keyboards">{`Type figures as your book prints them: ${BOOK_FORMS}.`}</p>
      <div class="checks for-touch">
        <label>
          <input type="checkbox" checked={hasFullKeyboard} onChange={() => setHasFullKeyboard(!hasFullKeyboard)} />
          {`Use the full keyboard, to type ${BOOK_FORMS}`}
        </label>
      </div>
    </>
  );
  const storyOf = (side: Side, scenario: ScenarioReading): JSX.Element => (
    <div role="group" aria-label={second && SIDE_NAMES[side]}>
      {second && (
        <div class="side-head">
          <h2>{SIDE_NAMES[side]}</h2>
          <KindPicker {...{ live, side }} />
        </div>
      )}
      <ScenarioStory
        {...{ id, live, side, hasFullKeyboard }}
        scenario={waitsForBlanks ? withBlanksExcused(scenario) : scenario}
      >
        {side === 'first' && formOptions}
      </ScenarioStory>
      {second && outcome?.(side)}
    </div>
  );

  return (
    <div class="problem-form">
      <Notices notices={notices} />
      {!second && <KindPicker live={live} side="first" />}
      <p class="plain-question">
        <span class="story-field">
          <ChosenBlank
            id={`${id}-solve`}
            name="solve"
            label="What you want to know"
            text={unknown}
            face={plainQuestion(first.kind, unknown)}
            choices={unknownsOf(first.kind).map((each) => [each, plainQuestion(first.kind, each)])}
            onInput={(each) =>
              update((form) => confirmed(chooseUnknown(form, each as Unknown, found(each as Unknown)), 'solve'))
            }
          />
        </span>
      </p>
      <div class={second && 'side-by-side'}>
        {storyOf('first', first)}
        {second && storyOf('second', second)}
      </div>
    </div>
  );
}
