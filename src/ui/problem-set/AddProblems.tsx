import type { JSX } from 'preact';
import type { Library } from '../../course/assignment/problems';
import { skillNamed } from '../../course/practice/all-skills';
import { countOf } from '../../text/format';
import { href } from '../../text/links';
import { Notices } from '../display/Notices';
import { DrawFields } from './DrawFields';
import { QuestionWriter } from './QuestionWriter';
import type { ProblemSet } from './use-problem-set';

interface Props {
  set: ProblemSet;
  /** Every skill, in the course's order. */
  slugs: string[];
  library: Library;
}

/** The ways into a list: write a question, pick one around the site, or draw from skills. */
export function AddProblems({ set, slugs, library }: Props): JSX.Element {
  const { leftOut } = set;
  return (
    <>
      <QuestionWriter {...{ set, library }} />
      <p class="aside spaced">
        Or choose <b>Add to assignment</b> on any <a href={href('/examples/')}>example</a>,{' '}
        <a href={href('/practice/')}>practice problem</a> or <a href={href('/calculator/')}>calculator result</a>.
      </p>
      {leftOut.length > 0 && (
        <button type="button" class="button" onClick={() => set.add([])}>
          {`Add the ${countOf(leftOut.length, 'problems')} that you saved`}
        </button>
      )}
      <Notices notices={set.isUnsaved ? ['This browser is not letting the site save your list.'] : []} />
      <DrawFields set={set} skills={slugs.map(skillNamed)} published={library.published} />
    </>
  );
}
