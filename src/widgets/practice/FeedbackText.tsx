import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { diagnose } from '../../mistakes/diagnose';
import type { Marking, NamedMistake, Verdict } from '../../practice/marking';
import type { Working } from '../../working/working';
import { Local } from '../currency/Local';
import { Formula } from '../parts/Formula';
import { lessonHref } from '../../address/links';

const HEADINGS: Record<Verdict, string> = {
  correct: 'Correct.',
  close: 'Nearly.',
  wrong: 'Not yet.',
  unreadable: 'That could not be read.',
};

interface Props {
  marking: Marking;
  working: Working;
  /** Leaves out the formulas, which would give a step away. */
  brief?: boolean;
  /** Only words, for a region that is heard but not seen. */
  unlinked?: boolean;
}

function MistakeNote({
  named: { mistake, spoiled },
  working,
  brief,
  unlinked,
}: Omit<Props, 'marking'> & { named: NamedMistake }): JSX.Element {
  const diagnosis = useMemo(() => spoiled && diagnose(working, spoiled), [spoiled]);
  // Showing the last step put right would hand over the answer.
  const isLastStep = spoiled?.plan.steps.at(-1)?.id === diagnosis?.rightStep.id;
  return (
    <div class="mistake">
      <p>
        <b>{mistake.name}.</b> <Local>{diagnosis?.feedback}</Local>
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
        <a href={lessonHref(mistake.lesson)} target="_blank">
          Review this in the lesson (new tab)
        </a>
      )}
    </div>
  );
}

/** The likeliest slip is explained in full, and any others that give the same answer are named. */
export function FeedbackText({ marking, ...rest }: Props): JSX.Element {
  const [likeliest, ...others] = marking.mistakes;
  return (
    <>
      <p>
        <b class="verdict">{HEADINGS[marking.verdict]}</b>{' '}
        {marking.verdict === 'unreadable' ? marking.message : <Local>{marking.message}</Local>}
      </p>
      {likeliest && <MistakeNote named={likeliest} {...rest} />}
      {others.length > 0 && (
        <p class="aside">{`The same answer also comes from: ${others.map(({ mistake }) => mistake.name).join('; ')}.`}</p>
      )}
    </>
  );
}
