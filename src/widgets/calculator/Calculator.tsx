import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { roundTo, toCents } from '../../calc/decimal';
import { LIMITS } from '../../calc/limits';
import { choiceFault, toQuery, withChanges } from '../../address/query';
import { formatNumber } from '../../notation/format';
import type { Texts } from '../../notation/givens';
import { RESULT_PLACES } from '../../working/digits';
import type { Unknown } from '../../working/scenario';
import { withUnit } from '../../working/working';
import { Notices } from '../parts/Notices';
import { Picker } from '../parts/Picker';
import { Announcement } from '../parts/Results';
import { Share } from '../parts/Share';
import { useAddressOf } from '../parts/use-address';
import { useLinkedTexts } from '../parts/use-linked-texts';
import { ComparisonChart } from './ComparisonChart';
import { ScenarioCard } from './ScenarioCard';
import { ScenarioDetails } from './ScenarioDetails';
import { BOOKKEEPINGS } from './Schedule';
import {
  addressOf,
  DEFAULTS,
  SECOND,
  secondScenarioIn,
  settingSecond,
  solveCase,
  startFrom,
  UNKNOWNS,
  withSuffix,
  type Case,
} from './state';

const SCENARIOS = [
  ['first', 'First scenario'],
  ['second', 'Second scenario'],
] as const;

function difference(first: Case, second?: Case): string {
  const [before, after] = [first, second].map((each) => each?.scenario?.working.results[0]);
  if (!before || !after) return '';
  const places = RESULT_PLACES[before.rule.unit] ?? 2;
  const gap = roundTo(after.value, places).minus(roundTo(before.value, places));
  if (gap.isZero()) return 'The two scenarios give the same answer. Change a value in either.';
  const size = withUnit(formatNumber(gap.abs(), places), before.rule.unit).replace('%', ' percentage points');
  return `The second scenario’s answer is ${size} ${gap.isNeg() ? 'less' : 'more'}.`;
}

export function Calculator(): JSX.Element {
  const { texts, change, isEdited, faultsIn } = useLinkedTexts(DEFAULTS, startFrom);
  const [askedForDeposits, setAskedForDeposits] = useState(false);
  const carriedGoal = useRef<string>();
  const [detailsOf, setDetailsOf] = useState('first');

  const unknown = (Object.keys(UNKNOWNS).find((name) => name === texts.solve) ?? 'amount') as Unknown;
  const bookkeeping = BOOKKEEPINGS.find(([value]) => value === texts.schedule)?.[0];
  const secondTexts = secondScenarioIn(texts);
  const first = useMemo(
    () => solveCase(unknown, texts),
    [unknown, toQuery({ ...texts, ...settingSecond(), schedule: undefined })],
  );
  const second = useMemo(
    () => secondTexts && solveCase(unknown, secondTexts),
    [unknown, secondTexts && toQuery(secondTexts)],
  );

  const address = {
    solve: unknown === 'amount' ? undefined : unknown,
    ...addressOf(first),
    ...(second && withSuffix(second.reading.plain, SECOND)),
    schedule: bookkeeping,
  };
  useAddressOf(address, isEdited);

  const showsDeposits =
    askedForDeposits || [first, second].some((each) => each && addressOf(each).timing !== undefined);
  const changeWith = (apply: (changes: Texts) => void) => (changes: Texts) => {
    // Typing a deposit of 0 on the way to 0.50 must not hide the field.
    if ('deposit' in changes || 'timing' in changes) setAskedForDeposits(true);
    apply(changes);
  };
  const changeSecond = (changes: Texts): void => change(settingSecond(withChanges(secondTexts ?? {}, changes)));
  const errors = { ...first.reading.errors, ...(second && withSuffix(second.reading.errors, SECOND)) };
  const gap = difference(first, second);
  const notices = [
    ...choiceFault(texts, 'solve', Object.keys(UNKNOWNS)),
    ...choiceFault(
      texts,
      'schedule',
      BOOKKEEPINGS.map(([value]) => value),
    ),
    ...faultsIn(errors),
  ];

  /** The amount just found becomes the goal, so that it is still the same problem. A goal the reader set is kept. */
  function solveFor(solve: string): void {
    const isGoalUnset = texts.amount === DEFAULTS.amount || texts.amount === carriedGoal.current;
    const carries = unknown === 'amount' && isGoalUnset && (solve !== 'deposit' || showsDeposits);
    const goalOf = (each?: Case): Texts =>
      carries && each?.scenario?.amount.lte(LIMITS.amount) ? { amount: toCents(each.scenario.amount).toFixed() } : {};
    carriedGoal.current = goalOf(first).amount ?? carriedGoal.current;
    change({ solve, ...goalOf(first), ...withSuffix(goalOf(second), SECOND) });
  }

  function toggleDeposits(): void {
    setAskedForDeposits(!showsDeposits);
    const none = { deposit: '0', timing: 'end' };
    if (showsDeposits) change({ ...none, ...(second && withSuffix(none, SECOND)) });
  }

  return (
    <>
      <Notices notices={notices} />
      <div class="solve-for">
        <span aria-hidden="true">Solve for</span>
        <Picker
          label="Solve for"
          choices={Object.entries(UNKNOWNS).map(([name, { tab }]) => [name, tab])}
          chosen={unknown}
          onChoose={solveFor}
        />
      </div>
      <div class={second && 'side-by-side'}>
        <ScenarioCard
          unknown={unknown}
          solved={first}
          showsDeposits={showsDeposits}
          onChange={changeWith(change)}
          heading={second && SCENARIOS[0][1]}
        />
        {second && (
          <ScenarioCard
            unknown={unknown}
            solved={second}
            showsDeposits={showsDeposits}
            onChange={changeWith(changeSecond)}
            heading={SCENARIOS[1][1]}
            suffix={SECOND}
          />
        )}
      </div>
      {second && <p class="finding">{gap}</p>}
      {first.scenario && second?.scenario && (
        <ComparisonChart first={first.scenario.account} second={second.scenario.account} />
      )}
      <Announcement text={[...Object.values(errors), first.summary, gap].join(' ')} />
      <div class="actions">
        {unknown !== 'deposit' && (
          <button type="button" class="button" onClick={toggleDeposits}>
            {showsDeposits ? 'Remove deposits' : 'Add deposits'}
          </button>
        )}
        <button type="button" class="button" onClick={() => change(settingSecond(second ? undefined : texts))}>
          {second ? 'Stop comparing' : 'Compare a second'}
        </button>
        <span class="tools">
          <Share title="Compound interest calculator" path="/calculator/" texts={address} />
        </span>
      </div>
      {second && (
        <Picker label="Show the chart and details of" choices={SCENARIOS} chosen={detailsOf} onChoose={setDetailsOf} />
      )}
      <ScenarioDetails
        scenario={(second && detailsOf === 'second' ? second : first).scenario}
        bookkeeping={bookkeeping}
        isEdited={isEdited}
        onChooseBookkeeping={(schedule) => change({ schedule })}
      />
    </>
  );
}
