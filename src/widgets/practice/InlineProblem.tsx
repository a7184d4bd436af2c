import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Texts } from '../../notation/givens';
import { readAnswer } from '../../notation/read-answer';
import { loadSkill } from '../../practice/load-skill';
import type { Marking } from '../../practice/mark';
import { poseProblem, type Problem } from '../../practice/problem';
import type { PublishedWork, Skill } from '../../practice/skill';
import { href } from '../../address/links';
import { WhenLoaded } from '../parts/WhenLoaded';

import { ProblemView } from './ProblemView';

interface Props {
  id: string;
  slug: string;
  texts: Texts;
  published?: PublishedWork;
  /** For a problem taken from a source: the answer that it printed, and the example that checks it. */
  printed?: { source: string; amount: string; shown: string; example: string };
}

function Inline({ id, skill, texts, published, printed }: Props & { skill: Skill }): JSX.Element {
  // The build has already checked that these values pose a problem.
  const [{ problem, count }, setCurrent] = useState(() => ({
    problem: poseProblem(skill, texts, published) as Required<Problem>,
    count: 0,
  }));
  const next = {
    label: 'Try a similar one',
    onClick: async () =>
      setCurrent({ problem: (await import('./marker')).drawNext(skill, published), count: count + 1 }),
  };

  function remark(typed: string, { verdict }: Marking): JSX.Element | undefined {
    if (!printed || verdict === 'unreadable') return undefined;
    if (verdict !== 'correct' && !readAnswer(typed, 'money').value.eq(printed.amount)) return undefined;
    return (
      <p>
        {`Source ${printed.source} printed ${printed.shown}, which is not right. `}
        <a href={href(`/examples/${printed.example}/#source-check`)}>See where it goes wrong</a>.
      </p>
    );
  }

  return (
    <ProblemView
      key={count}
      id={id}
      skill={skill}
      problem={problem}
      takesFocus={count > 0}
      next={printed ? undefined : next}
      remark={remark}
    />
  );
}

/** A set problem within a page. */
export function InlineProblem(props: Props): JSX.Element {
  return (
    <WhenLoaded id={props.slug} load={loadSkill}>
      {(skill) => <Inline {...props} skill={skill} />}
    </WhenLoaded>
  );
}
