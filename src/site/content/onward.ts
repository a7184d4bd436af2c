import { poseProblem } from '../../course/practice/pose';
import { seededRandom } from '../../course/practice/seeded-random';
import { similarTo } from '../../course/practice/similar';
import type { Skill } from '../../course/practice/skill';
import type { Onward } from '../../features/practice/Mastered';
import { readExample } from '../../problem/link/example';
import { href, lessonHref } from '../../text/links';
import { allLessons, allSkills } from './course';
import { allExamples, skillFor, type ExampleEntry } from './examples';

// Where to go next, in the course's order.

export async function afterSkill({ slug, lesson }: Skill): Promise<Onward> {
  const lessons = await allLessons();
  const next = lessons[lessons.findIndex(({ id }) => id === lesson) + 1];
  return {
    skills: (await allSkills())
      .filter((other) => other.lesson === lesson && other.slug !== slug)
      .map((other) => other.slug),
    then: next
      ? { label: `Next lesson: ${next.data.title}`, path: `/lessons/${next.id}/` }
      : { label: 'The final test', path: '/practice/final/' },
  };
}

export async function afterExample(example: ExampleEntry): Promise<{ heading: string; title: string; to: string }[]> {
  const [lessons, examples] = [await allLessons(), await allExamples()];
  const skill = skillFor(example, await allSkills());
  const lesson =
    lessons.find(({ body }) => body?.includes(`<Example slug="${example.slug}"`)) ??
    lessons.find(({ body }) => body?.includes(`"${example.slug}"`) || body?.includes(`(/examples/${example.slug}/)`)) ??
    lessons.find(({ id }) => id === skill?.lesson);
  const next = examples[(examples.findIndex(({ slug }) => slug === example.slug) + 1) % examples.length];
  const similar = similarTo(readExample(example).plain, seededRandom(example.slug));
  const problem =
    skill && poseProblem(skill, similar).question
      ? { title: skill.title, to: href(`/practice/${skill.slug}/`, similar) }
      : {
          title: 'The same steps, with new figures',
          to: href(`/examples/${example.slug}/`, { ...similar, mode: 'steps' }),
        };
  return [
    { heading: 'A similar problem', ...problem },
    ...(lesson ? [{ heading: 'The lesson', title: lesson.data.title, to: lessonHref(`${lesson.id}/`) }] : []),
    ...(next ? [{ heading: 'The next example', title: next.title, to: href(`/examples/${next.slug}/`) }] : []),
  ];
}
