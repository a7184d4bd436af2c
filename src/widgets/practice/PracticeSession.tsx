import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { choiceFault } from '../../address/query';
import type { Texts } from '../../notation/givens';
import { unseededRandom } from '../../practice/draw';
import { poseProblem, setsProblem, type Problem } from '../../practice/problem';
import { RUN_TO_MASTER, skillProgress, visited, type SkillProgress } from '../../practice/progress';
import type { PublishedWork, Skill } from '../../practice/skill';
import { pick } from '../../practice/stories';
import { Notices } from '../parts/Notices';
import { savedProgress } from '../parts/saved-progress';
import { useArrival, writeAddress } from '../parts/use-address';
import { drawNext } from './marker';
import { ProblemView } from './ProblemView';

export interface SessionProps {
  /** The first skill's problem that is built into the page, for readers without JavaScript. */
  sample: Texts;
  published?: PublishedWork;
}

interface Turn {
  skill: Skill;
  problem: Problem;
  key: number;
  takesFocus?: boolean;
}

function Run({ progress: { run, mastered } }: { progress: SkillProgress }): JSX.Element {
  const words = mastered
    ? 'Mastered. Keep going as long as you like.'
    : `${run} of ${RUN_TO_MASTER} in a row without help`;
  return (
    <p class="run">
      {Array.from({ length: RUN_TO_MASTER }, (_, index) => (
        <span class={mastered || index < run ? 'pip pip-full' : 'pip'} />
      ))}
      {words}
    </p>
  );
}

/** Endless problems from one skill, or from several as a review. The address always holds the one on show. */
export function PracticeSession({
  skills,
  sample,
  published,
}: SessionProps & { skills: [Skill, ...Skill[]] }): JSX.Element {
  const isReview = skills.length > 1;
  const [turn, setTurn] = useState<Turn>(() => ({
    skill: skills[0],
    problem: poseProblem(skills[0], sample, published),
    key: 0,
  }));
  const [progress, setProgress] = useState<SkillProgress>({ run: 0, mastered: false });
  const { skill, problem } = turn;
  const showProgress = ({ slug }: Skill): void => setProgress(skillProgress(savedProgress.read().progress, slug));

  function show(next: Omit<Turn, 'key'>): void {
    setTurn(({ key }) => ({ ...next, key: key + 1 }));
    savedProgress.update(visited('skill', next.skill.slug));
    showProgress(next.skill);
  }

  function draw(from: Skill[], how: 'pushState' | 'replaceState'): void {
    const drawnSkill = pick(unseededRandom, from);
    const drawn = drawNext(drawnSkill, published);
    writeAddress({ skill: isReview ? drawnSkill.slug : undefined, ...drawn.texts }, how);
    show({ skill: drawnSkill, problem: drawn, takesFocus: how === 'pushState' });
  }

  useArrival((texts) => {
    const named = isReview ? skills.find(({ slug }) => slug === texts.skill) : skills[0];
    const faults = isReview
      ? choiceFault(
          texts,
          'skill',
          skills.map(({ slug }) => slug),
        )
      : [];
    if (faults.length > 0) show({ skill: skills[0], problem: { texts, faults } });
    else if (named && setsProblem(named, texts)) show({ skill: named, problem: poseProblem(named, texts, published) });
    else draw(named ? [named] : skills, 'replaceState');
  });

  const drawAnother = (): void => draw(isReview ? skills.filter((other) => other !== skill) : skills, 'pushState');
  if (!problem.question) {
    return (
      <>
        <Notices notices={problem.faults} />
        <button type="button" class="button primary" onClick={drawAnother}>
          Start a new problem instead
        </button>
      </>
    );
  }
  return (
    <>
      <div class="panel-head">
        {isReview && <b>{skill.title}</b>}
        <Run progress={progress} />
      </div>
      <ProblemView
        key={turn.key}
        id="problem"
        skill={skill}
        problem={{ ...problem, question: problem.question }}
        takesFocus={turn.takesFocus}
        next={{ label: isReview ? 'Next problem' : 'Try a similar one', onClick: drawAnother }}
        onRecorded={() => showProgress(skill)}
      />
    </>
  );
}
