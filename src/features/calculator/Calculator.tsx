import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import { SECOND } from '../../problem/givens/second';
import { findingOf, type Problem } from '../../problem/kinds/kind';
import { choiceFault } from '../../text/query';
import { AddToAssignment } from '../../ui/assignment/AddToAssignment';
import { Verdict } from '../../ui/comparison/Verdict';
import { FixedCurrency } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { Guard, safely } from '../../ui/display/Guard';
import { Notices } from '../../ui/display/Notices';
import { Announcement, waitingFor } from '../../ui/display/Results';
import { Picker } from '../../ui/fields/Picker';
import type { Side } from '../../ui/problem-form/form-state';
import { ClassLink, MoveTo } from '../../ui/problem-form/MoveTo';
import { openInCalculator } from '../../ui/problem-form/open-link';
import { CompareButton, ProblemForm, SIDE_NAMES } from '../../ui/problem-form/ProblemForm';
import { FormQuestion } from '../../ui/question/FormQuestion';
import { useQuestionForm } from '../../ui/question/use-question-form';
import { Share } from '../../ui/share/Share';
import { useAddressOf } from '../../ui/state/use-address';
import { judge } from './compared';
import { Details } from './Details';
import { Figures, Remarks, summaryOf } from './Outcome';
import { Picture } from './Picture';
import { BOOKKEEPINGS } from './Schedule';
import { solveForCalculator, type Solved } from './solved';

const answered = (solved?: Solved | NoAnswer): Solved | undefined => (solved instanceof NoAnswer ? undefined : solved);

export function Calculator(): JSX.Element {
  const [chosenSchedule, setChosenSchedule] = useState<string>();
  const [detailsOf, setDetailsOf] = useState('first');
  const asked = useQuestionForm({ open: openInCalculator, onArrive: () => setChosenSchedule(undefined) });
  const { live } = asked;
  const { reading, link } = live;
  const { unknown } = reading;
  const bookkeeping = BOOKKEEPINGS.find(([value]) => value === (chosenSchedule ?? link.schedule))?.[0];
  const address = { ...live.address, schedule: bookkeeping };
  useAddressOf({ ...asked.address, schedule: bookkeeping }, asked.isEdited || chosenSchedule !== undefined);

  const isDifference = unknown === 'difference';
  const solvedFor = (problem?: Problem): Solved | NoAnswer =>
    problem ? safely(() => solveForCalculator(problem)) : new NoAnswer(waitingFor(reading));
  const first = useMemo(() => solvedFor(reading.problem), [JSON.stringify([reading.problem, reading.errors])]);
  const second = useMemo(
    () => (reading.second && !isDifference ? solvedFor(reading.comparison) : undefined),
    [JSON.stringify([reading.comparison, reading.second?.errors])],
  );
  const [one, other] = [answered(first), answered(second)];
  const judgement = useMemo(() => (one && other ? judge([one, other]) : undefined), [one, other]);
  const isAnswered = one !== undefined && (!second || other !== undefined);
  // The last picture stays while a field is retyped, but never one from before a link arrived.
  const pictured = useRef<{ one: Solved; other?: Solved }>();
  if (isAnswered || !live.isEdited) pictured.current = isAnswered ? { one, other } : undefined;
  const otherStages = other?.stages ?? one?.solution.plan.calculated.second?.stages;
  const showsSecond = reading.second !== undefined && detailsOf === 'second';

  function figuresOf(side: Side): JSX.Element | undefined {
    const solved = side === 'first' ? first : second;
    const sought = { name: unknown, label: findingOf({ kind: (reading[side] ?? reading.first).kind, unknown }).result };
    return solved && <Figures solved={solved} asked={sought} suffix={side === 'first' ? '' : SECOND} />;
  }

  const outcomeOf = (side: Side): JSX.Element | undefined =>
    second && (
      <div class="side-outcome">
        {figuresOf(side)}
        <Remarks solved={side === 'first' ? first : second} />
      </div>
    );

  const questionFold = (
    <div class="question-fold">
      <Disclosure summary="Paste a question instead" opens={link.question !== undefined} isKept>
        {() => <FormQuestion id="calculator-question" label="Your question" asked={asked} />}
      </Disclosure>
    </div>
  );
  // No figures are shown for a question until it is known which problem it is.
  const isOpening = asked.isPending && !asked.isEdited;
  if (isOpening || (asked.isInDoubt && asked.question.reading?.doubt))
    return <FixedCurrency.Provider value={asked.currency}>{questionFold}</FixedCurrency.Provider>;

  return (
    <FixedCurrency.Provider value={asked.currency}>
      {questionFold}
      <Notices
        notices={
          chosenSchedule
            ? []
            : choiceFault(
                link,
                'schedule',
                BOOKKEEPINGS.map(([value]) => value),
              )
        }
      />
      <ProblemForm id="calculator" live={live} outcome={outcomeOf} />
      {asked.isInDoubt && asked.leftOut && <p class="notice spaced">{asked.leftOut}</p>}
      <Verdict {...judgement}>
        {!second && figuresOf('first')}
        <CompareButton live={live} />
      </Verdict>
      {!second && <Remarks solved={first} />}
      <Announcement text={[...Object.values(reading.errors), summaryOf(first), judgement?.verdict].join(' ')} />
      <div data-stale={isAnswered ? undefined : ''}>
        <Guard>{pictured.current && <Picture {...pictured.current} />}</Guard>
      </div>
      <Guard>
        <Details
          solved={showsSecond && !isDifference ? other : one}
          stages={showsSecond ? otherStages : one?.stages}
          kind={(showsSecond ? reading.second : undefined)?.kind ?? reading.first.kind}
          picker={
            reading.second && (
              <Picker
                label="Show the details of"
                choices={Object.entries(SIDE_NAMES)}
                chosen={detailsOf}
                onChoose={setDetailsOf}
              />
            )
          }
          bookkeeping={bookkeeping}
          isEdited={asked.isEdited}
          onChooseBookkeeping={setChosenSchedule}
        />
      </Guard>
      <div class="actions">
        <MoveTo from="calculator" live={live} />
        <span class="tools">
          <Share title="Compound interest calculator" path="/calculator/" texts={address}>
            {!(first instanceof NoAnswer) && (!reading.second || reading.unknown === 'difference') && (
              <AddToAssignment problem={address} words={asked.question.text.trim() || undefined} />
            )}
            <ClassLink live={live} />
          </Share>
        </span>
      </div>
    </FixedCurrency.Provider>
  );
}
