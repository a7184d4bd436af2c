import type { Library } from '../../course/assignment/problems';
import { SKILLS } from '../../course/practice/all-skills';
import { publishedWorkFor } from './course';
import { allExamples, forWidget } from './examples';

/** Everything that an assignment's problems can be drawn from. */
export async function assignmentLibrary(): Promise<Library> {
  const examples = (await allExamples()).map((example) => forWidget({ ...example, printed: undefined }));
  return { examples, published: (await publishedWorkFor(SKILLS)) ?? {} };
}
