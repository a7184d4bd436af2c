import type { JSX } from 'preact';
import { loadSkill } from '../../practice/load-skill';
import { WhenLoaded } from '../parts/WhenLoaded';
import { PracticeSession, type SessionProps } from './PracticeSession';

export function SkillPractice({ slug, ...session }: SessionProps & { slug: string }): JSX.Element {
  return (
    <WhenLoaded id={slug} load={loadSkill}>
      {(skill) => <PracticeSession skills={[skill]} {...session} />}
    </WhenLoaded>
  );
}
