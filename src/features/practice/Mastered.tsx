import type { JSX } from 'preact';
import { skillNamed } from '../../course/practice/all-skills';
import { RUN_TO_MASTER, skillProgress } from '../../course/practice/progress';
import type { Skill } from '../../course/practice/skill';
import { href } from '../../text/links';
import { savedProgress } from '../../ui/state/saved-progress';

/** What follows a skill in the course. */
export interface Onward {
  /** The other skills that its lesson teaches. */
  skills: string[];
  then: { label: string; path: string };
}

const ANY_SKILL: Onward = { skills: [], then: { label: 'Choose another skill', path: '/practice/' } };

export function Mastered({ skill, onward = ANY_SKILL }: { skill: Skill; onward?: Onward }): JSX.Element {
  const progress = savedProgress.read();
  const slug = onward.skills.find((each) => !skillProgress(progress, each).mastered);
  const { label, path } = slug
    ? { label: `Next skill: ${skillNamed(slug).title}`, path: `/practice/${slug}/` }
    : onward.then;
  return (
    <div class="mastered arrives">
      <p>
        <b>{`You have mastered “${skill.title}”.`}</b> {`That was ${RUN_TO_MASTER} in a row, with no help.`}
      </p>
      <a class="button primary" href={href(path)}>
        {label}
      </a>
    </div>
  );
}
