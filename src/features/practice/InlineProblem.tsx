import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { skillNamed } from '../../course/practice/all-skills';
import { unseededRandom } from '../../course/practice/draw';
import { poseProblem, type PosedProblem } from '../../course/practice/pose';
import { similarTo } from '../../course/practice/similar';
import type { PublishedWork } from '../../course/practice/skill';
import type { Marking } from '../../marking/verdict/marking';
import { href } from '../../text/links';
import type { Texts } from '../../text/query';
import { readAnswer } from '../../text/read-answer';
import { tryReading, Unreadable } from '../../text/typed-text';
import { drawNext } from './draw-next';
import { PracticeProblem } from './PracticeProblem';

interface Props {
  id: string;
  slug: string;
  texts: Texts;
  published?: PublishedWork;
  /** A month or two, with hints and feedback that use no formula. */
  isByHand?: boolean;
  /** For a problem taken from a source: the answer that it printed, and the example that checks it. */
  printed?: { amount: string; shown: string; example: string; isRight: boolean };
}

/** Steps of three keep a twelfth of the rate a short decimal. */
const BY_HAND = { shifts: [-3, 0, 3, 6] };

/** A set problem within a page. */
export function InlineProblem({ id, slug, texts, published, isByHand, printed }: Props): JSX.Element {
  const skill = skillNamed(slug);
  // The build has already checked that these values pose a problem.
  const [{ problem, count }, setCurrent] = useState(() => ({
    problem: poseProblem(skill, texts, published) as Required<PosedProblem>,
    count: 0,
  }));
  function showSimilar(): void {
    // A source's own working has no figures to vary.
    const similar = texts.example
      ? undefined
      : poseProblem(skill, similarTo(poseProblem(skill, texts).texts, unseededRandom, isByHand ? BY_HAND : {}));
    setCurrent({
      problem: similar?.question ? { ...similar, question: similar.question } : drawNext(skill, published),
      count: count + 1,
    });
  }
  const next = { label: 'Try a similar one', onClick: showSimilar };

  function remark(typed: string, { verdict }: Marking): JSX.Element | undefined {
    if (!printed || verdict === 'unreadable') return undefined;
    const answer = tryReading(() => readAnswer(typed, 'money'));
    if (verdict !== 'correct' && (answer instanceof Unreadable || !answer.value.eq(printed.amount))) return undefined;
    return (
      <p data-dollars>
        {`The tutoring page printed ${printed.shown}, which ${printed.isRight ? 'agrees' : 'is not right'}. `}
        <a href={href(`/examples/${printed.example}/#source-check`)}>
          {printed.isRight ? 'See its working' : 'See where it goes wrong'}
        </a>
        .
      </p>
    );
  }

  return (
    <PracticeProblem
      key={count}
      id={id}
      skill={skill}
      problem={problem}
      takesFocus={count > 0}
      next={printed ? undefined : next}
      isByHand={isByHand}
      remark={remark}
    />
  );
}
