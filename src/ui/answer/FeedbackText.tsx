import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Cause } from '../../marking/diagnosis/cause';
import { diagnose } from '../../marking/mistakes/diagnose';
import { causesHeld, type Marking, type Verdict } from '../../marking/verdict/marking';
import type { Solution } from '../../problem/solution/solution';
import { href, lessonHref } from '../../text/links';
import { Local } from '../currency/Local';
import { Formula } from '../maths/Formula';
import { MarkedLines } from './MarkedLines';

const HEADINGS: Record<Verdict, string> = {
  correct: 'Correct.',
  close: 'Nearly.',
  wrong: 'Not yet.',
  unreadable: 'That could not be read.',
};

interface Props {
  marking: Marking;
  solution: Solution;
  /** Leaves out the formulas, which would give a step away. */
  brief?: boolean;
  /** Only words, for a region that is heard but not seen. */
  unlinked?: boolean;
}

function CauseNote({ cause, solution, brief, unlinked }: Omit<Props, 'marking'> & { cause: Cause }): JSX.Element {
  const { mistake, spoiled, says } = cause;
  // What their own writing shows is better evidence than what a slip would have led to.
  const diagnosis = useMemo(() => (spoiled && !says ? diagnose(solution, spoiled) : undefined), [cause]);
  // Showing the last step put right would hand over the answer.
  const isLastStep = spoiled?.plan.steps.at(-1)?.id === diagnosis?.rightStep.id;
  return (
    <div class="mistake">
      <p>
        <b>{mistake.name}.</b> <Local>{says ?? diagnosis?.feedback}</Local>
      </p>
      {diagnosis?.showsInFormula && !brief && !unlinked && (
        <dl class="contrast">
          <dt>Your step</dt>
          <dd>
            <Formula step={diagnosis.wrongStep} />
          </dd>
          {!isLastStep && (
            <>
              <dt>Should be</dt>
              <dd>
                <Formula step={diagnosis.rightStep} />
              </dd>
            </>
          )}
        </dl>
      )}
      {!unlinked && (
        <p class="slip-links">
          <a href={lessonHref(mistake.lesson)} target="_blank">
            Review this in the lesson (new tab)
          </a>
          <a href={`${href('/mistakes/')}#${mistake.id}`} target="_blank">
            How to catch it
          </a>
        </p>
      )}
    </div>
  );
}

/** One cause is explained. Other slips that were made are folded away, and others that would give the same answer are named. */
export function FeedbackText({ marking, ...rest }: Props): JSX.Element {
  const { verdict, heading, message, lines, isPossibility, isDeadEnd } = marking;
  const [likeliest, ...others] = causesHeld(marking);
  const alternatives = marking.mistakes.filter(({ isAlternative }) => isAlternative);
  const namesOf = (causes: Cause[]): string => causes.map(({ mistake }) => mistake.name).join('; ');
  return (
    <>
      <p>
        <b class="verdict">{heading ?? HEADINGS[verdict]}</b>{' '}
        {verdict === 'unreadable' ? message : <Local>{message}</Local>}
        {likeliest && isPossibility && ' Here is one possibility.'}
        {isDeadEnd &&
          !rest.brief &&
          !rest.unlinked &&
          ' Fill in the steps below with your own figures, to find where it goes astray.'}
      </p>
      {likeliest && <CauseNote cause={likeliest} {...rest} brief={rest.brief || lines !== undefined} />}
      {alternatives.length > 0 && <p class="aside">{`The same answer also comes from: ${namesOf(alternatives)}.`}</p>}
      {others.length > 0 && !rest.unlinked && (
        <details class="more-slips">
          <summary>{`${others.length === 1 ? 'A second slip' : 'More slips'}: ${namesOf(others)}`}</summary>
          {others.map((cause) => (
            <CauseNote cause={cause} {...rest} brief />
          ))}
        </details>
      )}
      {lines && lines.length > 0 && <MarkedLines lines={lines} />}
    </>
  );
}
