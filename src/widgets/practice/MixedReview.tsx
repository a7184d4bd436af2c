import type { JSX } from 'preact';
import { skillNamed, SKILLS } from '../../practice/all-skills';
import { PracticeSession, type SessionProps } from './PracticeSession';

/** `slug` is the skill that the sample belongs to. */
export function MixedReview({ slug, ...session }: SessionProps & { slug: string }): JSX.Element {
  const first = skillNamed(slug);
  return <PracticeSession skills={[first, ...SKILLS.filter((skill) => skill !== first)]} {...session} />;
}
