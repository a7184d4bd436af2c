import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { AssignedProblem } from '../../assignment/problems';
import { measureOf, askedStep, solutionSteps } from '../../practice/question';
import { Quoted, useCurrency } from '../currency/Local';
import { Guard } from '../parts/Guard';
import { AnswerField } from '../practice/AnswerField';
import { ChoiceField } from '../practice/ChoiceField';
import { Feedback } from '../practice/Feedback';
import { FeedbackText } from '../practice/FeedbackText';
import { markSafely } from '../practice/mark-safely';
import * as stepMarker from '../practice/step-marker';
import { NO_ENTRIES, StepFields } from '../practice/StepFields';
import type { SavedAttempt } from './shelves';

interface Props {
  number: number;
  problem: AssignedProblem;
  attempt: SavedAttempt;
  onChange: (changes: Partial<SavedAttempt>) => void;
  /** Without it, an answer is only saved. */
  givesFeedback: boolean;
}

export function AssignedProblemView({
  number,
  problem: { question, story },
  attempt,
  onChange,
  givesFeedback,
}: Props): JSX.Element {
  const { first, last, checked, hints, stepsShown = 0 } = attempt;
  const id = `problem-${number}`;
  const currency = useCurrency();
  const [count, setCount] = useState(0);
  const [entries, setEntries] = useState(NO_ENTRIES);
  const [isOpenedUp, setIsOpenedUp] = useState(false);
  const steps = solutionSteps(question);
  const made = useMemo(
    () => (checked === undefined ? undefined : markSafely(question, checked, '')),
    [question, checked],
  );
  // Even with feedback held back, a student should know that an answer cannot be read.
  const marking = checked === last && (givesFeedback || made?.verdict === 'unreadable') ? made : undefined;
  const shown = isOpenedUp || marking?.isDeadEnd ? steps.length : Math.min(stepsShown, steps.length);

  function submit(): void {
    const { verdict, isDeadEnd } = markSafely(question, last, '');
    const counts = givesFeedback && verdict !== 'unreadable';
    onChange({ checked: last, first: first || (counts ? last : '') });
    setCount(count + 1);
    if (counts && isDeadEnd) setIsOpenedUp(true);
  }

  const field = {
    onInput: (text: string) => text !== last && onChange({ last: text }),
    onSubmit: submit,
    action: givesFeedback ? undefined : 'Save',
  };
  return (
    <section class="panel problem" id={id} aria-label={`Problem ${number}`}>
      <Quoted.Provider value={question.isQuoted === true}>
        <p class="eyebrow">{`Problem ${number}`}</p>
        <p class="story">{story(currency)}</p>
        {question.kind === 'number' ? (
          <AnswerField
            {...field}
            id={`${id}-answer`}
            label={question.label}
            context={`problem ${number}`}
            measure={measureOf(askedStep(question))}
            text={last}
          />
        ) : (
          <ChoiceField {...field} id={id} question={question} chosen={last} verdict={marking?.verdict} />
        )}
        <Feedback marking={marking} count={count}>
          {marking ? (
            <FeedbackText marking={marking} working={question.working} />
          ) : (
            checked === last && <p class="aside">Saved.</p>
          )}
        </Feedback>
        <Guard>
          {givesFeedback && shown > 0 && (
            <StepFields
              marker={stepMarker}
              isHelp
              id={`${id}-step`}
              working={question.working}
              steps={steps.slice(0, shown)}
              given={question.kind === 'number' ? Math.max(0, stepsShown - 1) : stepsShown}
              entries={entries}
              onChange={setEntries}
              onReveal={() => onChange({ hints: hints + 1 })}
            />
          )}
        </Guard>
        {givesFeedback && shown < steps.length && marking?.verdict !== 'correct' && (
          <button
            type="button"
            class="button quiet add-working"
            onClick={() => onChange({ hints: hints + 1, stepsShown: stepsShown + 1 })}
          >
            {stepsShown === 0 ? 'Show a step' : 'Show the next step'}
          </button>
        )}
      </Quoted.Provider>
    </section>
  );
}
