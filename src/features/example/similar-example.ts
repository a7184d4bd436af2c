import { attempt, NoAnswer } from '../../calc/limits';
import { seededRandom } from '../../course/practice/seeded-random';
import { similarTo } from '../../course/practice/similar';
import type { Problem } from '../../problem/kinds/kind';
import { readExample, type Example, type ExampleReading } from '../../problem/link/example';
import { planFor } from '../../problem/solution/plan';

const MOST_DRAWS = 10;

/** The example with other figures, the same for every reader at each `round`. Undefined if none seems to have an answer. */
export function similarExample(example: Example, round = 0): (ExampleReading & { problem: Problem }) | undefined {
  const random = seededRandom(`${example.slug} ${round}`);
  const own = readExample(example).plain;
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const { problem, ...reading } = readExample({ ...example, extras: [] }, similarTo(own, random));
    if (problem && !(attempt(() => planFor(problem)) instanceof NoAnswer)) return { ...reading, problem };
  }
  return undefined;
}
