import type { JSX } from 'preact';
import type { AssignedProblem } from '../../course/assignment/problems';
import type { Work } from '../../course/assignment/work';
import { RevealButton } from '../answer/RevealButton';
import { stillToDo } from './ProblemList';

interface Props {
  problems: AssignedProblem[];
  work: Work;
  onClick: () => void;
}

const IS_FINAL = 'Only your first hand-in counts, because it shows you the feedback.';

/** Hands in work whose feedback is held back. That is final, so it asks first if anything would score nothing. */
export function FinishButton({ problems, work, onClick }: Props): JSX.Element {
  const left = stillToDo(problems, work);
  return (
    <>
      <p class="aside">{IS_FINAL}</p>
      <RevealButton
        isPrimary
        label="Hand in"
        warning={left && `${left} You cannot add to it afterwards.`}
        replies={['Keep working', 'Hand in anyway']}
        onClick={onClick}
      />
    </>
  );
}
