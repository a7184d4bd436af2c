import { useMemo } from 'preact/hooks';
import { attempt, NoAnswer } from '../../calc/limits';
import { fillIn } from '../../notation/format';
import { fieldsOf, readGivens, type FieldName, type GivensReading, type Texts } from '../../notation/givens';
import { describeGiven } from '../../working/given-words';
import type { Method } from '../../working/plan';
import { explain, type Working } from '../../working/working';
import { waitingFor } from '../parts/Results';

/** A worked example, as its content file gives it. */
export interface Example {
  slug: string;
  title: string;
  story: string;
  method: string;
  givens: Texts;
  extras: string[];
}

/** An example with the reader's values in it. */
export interface LiveExample {
  example: Example;
  path: string;
  fields: FieldName[];
  texts: Texts;
  reading: GivensReading;
  /** The values that differ from the example's own: all that a link needs to carry. */
  changes: Texts;
  story: string;
  working?: Working;
  /** The conclusion, or why there is none. */
  summary: string;
}

export function useLiveExample(example: Example, method: Method, texts: Texts): LiveExample {
  return useMemo(() => {
    const fields = fieldsOf(example.givens);
    const reading = readGivens(texts, fields);
    const { givens, plain } = reading;
    const changes = Object.fromEntries(Object.entries(plain).filter(([name, text]) => text !== example.givens[name]));
    const story = fillIn(example.story, (name) => describeGiven(reading.usable, name, '…'));
    const live = { example, path: `/examples/${example.slug}/`, fields, texts, reading, changes, story };
    if (!givens) return { ...live, summary: waitingFor(reading) };
    const working = attempt(() => explain(method.plan(givens, example.extras)));
    return working instanceof NoAnswer
      ? { ...live, summary: working.message }
      : { ...live, working, summary: working.conclusion };
  }, [texts]);
}
