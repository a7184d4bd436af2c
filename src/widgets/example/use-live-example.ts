import { useMemo } from 'preact/hooks';
import { NoAnswer } from '../../calc/limits';
import type { Texts } from '../../notation/givens';
import { planFor } from '../../working/plan';
import { explain, type Working } from '../../working/working';
import { safely } from '../parts/Guard';
import { waitingFor } from '../parts/Results';
import { readExample, tellStory, type Example, type ExampleReading } from './example';

/** An example with the reader's values in it. */
export interface LiveExample extends ExampleReading {
  example: Example;
  path: string;
  /** The values that differ from the example's own: all that a link needs to carry. */
  changes: Texts;
  story: string;
  working?: Working;
  /** The conclusion, or why there is none. */
  summary: string;
}

export function useLiveExample(example: Example, texts: Texts): LiveExample {
  return useMemo(() => {
    const reading = readExample(example, texts);
    const { problem, plain } = reading;
    const own = readExample(example).plain;
    const changes = Object.fromEntries(Object.entries(plain).filter(([name, text]) => text !== own[name]));
    const story = tellStory(example.story, reading, () => '…');
    const live = { ...reading, example, path: `/examples/${example.slug}/`, changes, story };
    const working = problem ? safely(() => explain(planFor(problem))) : new NoAnswer(waitingFor(reading));
    return working instanceof NoAnswer
      ? { ...live, summary: working.message }
      : { ...live, working, summary: working.conclusion };
  }, [texts]);
}
