import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { NoAnswer } from '../../../calc/limits';
import { type Assignment } from '../../../course/assignment/assignment';
import { HAND_IN_LIMITS } from '../../../course/assignment/hand-in';
import { problemsFor, type AssignedProblem, type Library } from '../../../course/assignment/problems';
import { countOf } from '../../../text/format';
import { useCurrency } from '../../../ui/currency/Local';
import { asReason, Guard } from '../../../ui/display/Guard';
import { Notices } from '../../../ui/display/Notices';
import { Progress } from '../../../ui/waiting/Progress';
import { useGradual } from '../../../ui/waiting/use-gradual';

import type { Destination } from '../../../course/assignment/destination';
import { areNear, nameKey, spellingsOf } from '../../../course/assignment/names';
import { canSave, hasWork, savedStudent, savedWork } from '../saved';
import { StudentWork } from './StudentWork';
import { useLinkedAssignment } from './use-linked-assignment';

/** A pause this long ends a name. Leaving the field ends it at once. */
const NAME_PAUSE_MS = 700;

const BLOCKED =
  'This browser is not letting the site save. You can do the work, but do not reload or close this page before you hand in.';

function* problemsOrFault(
  assignment: Assignment,
  name: string,
  library: Library,
): Generator<AssignedProblem | NoAnswer> {
  try {
    yield* problemsFor(assignment, name, library);
  } catch (error) {
    yield asReason(error);
  }
}

interface Props {
  assignment: Assignment;
  library: Library;
  destination?: Destination;
}

function Assigned({ assignment, library, destination }: Props): JSX.Element {
  const student = useMemo(() => savedStudent(assignment), []);
  const [typed, setTyped] = useState(student.read);
  const [name, setName] = useState(typed);
  /** The name that the work was under a moment ago, in case this one only corrects it. */
  const [formerName, setFormerName] = useState<string>();
  const [moves, setMoves] = useState(0);
  const [isBlocked] = useState(() => !canSave());
  const currency = useCurrency();
  const { givesOwnFigures, givesFeedbackAtOnce, count } = assignment;
  const drawn = useGradual(() => problemsOrFault(assignment, name, library), givesOwnFigures ? nameKey(name) : '');
  const problems = drawn.flatMap((each) => (each instanceof NoAnswer ? [] : each));
  const fault = drawn.find((each) => each instanceof NoAnswer);
  const isDrawing = problems.length < count;
  function settle(given: string): void {
    // Work that was begun on another keyboard's spelling goes on under it, and so keeps its figures.
    const next = spellingsOf(given.trim()).find((each) => hasWork(assignment, each)) ?? given.trim();
    if (next === name) return;
    if (name && hasWork(assignment, name) && nameKey(next) !== nameKey(name)) setFormerName(name);
    setName(next);
    student.update(() => next);
  }
  useEffect(() => {
    const timer = setTimeout(() => settle(typed), NAME_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [typed, name]);

  function bringWork(from: string): void {
    // A copy, in case it was someone else's after all.
    const { attempts, handIns } = savedWork(assignment, from).read();
    savedWork(assignment, name).update(() => ({ attempts, handIns }));
    setFormerName(undefined);
    setMoves(moves + 1);
  }

  function leave(): void {
    student.clear();
    for (const set of [setTyped, setName]) set('');
    setFormerName(undefined);
    document.getElementById('student')?.focus();
  }

  const mayBeCorrected =
    formerName !== undefined && name !== '' && areNear(formerName, name) && !hasWork(assignment, name);
  if (fault) return <Notices notices={[fault.message]} />;
  return (
    <>
      <div class="panel">
        <h2 class="panel-question" dir="auto">
          {assignment.title}
        </h2>
        <p>
          {`${countOf(count, 'problems')}. ${givesFeedbackAtOnce ? 'Feedback comes as you go. Your teacher will see your first and last answers, and how many hints you took.' : 'Feedback comes after you hand in.'}`}
          {problems.some(({ isOwnWording }) => isOwnWording) &&
            ' Some of the wording came with the link, and is not this site’s.'}
        </p>
        <Notices notices={isBlocked ? [BLOCKED] : []} />
        <div class="field student">
          <label for="student">Your name</label>
          <div class="control">
            <input
              id="student"
              name="student"
              type="text"
              dir="auto"
              autocomplete="off"
              maxLength={HAND_IN_LIMITS.nameCharacters}
              aria-describedby="student-message"
              value={typed}
              onInput={(event) => setTyped(event.currentTarget.value)}
              onBlur={(event) => settle(event.currentTarget.value)}
              onKeyDown={(event) => event.key === 'Enter' && settle(event.currentTarget.value)}
            />
          </div>
          <p id="student-message" class="field-message">
            {`Work is kept on this device under your full name. Type the same name to carry on, or another to start clean.${givesOwnFigures ? ' Your figures depend on it.' : ''}`}
          </p>
        </div>
        {mayBeCorrected && givesOwnFigures && (
          <p class="notice spaced">
            Another name gets other figures. Your answers so far are kept: type your name as you first did to go on with
            them.
          </p>
        )}
        {mayBeCorrected && !givesOwnFigures && (
          <button type="button" class="button quiet add-working" onClick={() => bringWork(formerName)}>
            I was only correcting my name: bring my answers back
          </button>
        )}
      </div>
      {isDrawing && <Progress label="Drawing the problems" share={problems.length / count} />}
      {!isDrawing && name && (
        <Guard>
          <StudentWork
            key={`${nameKey(name)} ${moves}`}
            assignment={assignment}
            problems={problems}
            name={name}
            destination={destination}
            onLeave={leave}
          />
        </Guard>
      )}
      {!isDrawing && !name && (
        <>
          <p class="aside">Type your name to begin.</p>
          {!givesOwnFigures && (
            <ol class="assignment-preview">
              {problems.map(({ story }) => (
                <li class="story">{story(currency)}</li>
              ))}
            </ol>
          )}
        </>
      )}
    </>
  );
}

export function AssignmentPage({ library }: { library: Library }): JSX.Element {
  const { assignment, destination, faults } = useLinkedAssignment();
  useLayoutEffect(() => {
    if (assignment) document.title = assignment.title;
  }, [assignment]);
  return (
    <>
      <Notices notices={faults} />
      {assignment && <Assigned key={JSON.stringify(assignment.address)} {...{ assignment, library, destination }} />}
    </>
  );
}
