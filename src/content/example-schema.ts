import { z } from 'astro/zod';
import { audit } from '../mistakes/audit';
import { fillIn } from '../notation/format';
import { fieldsOf, requireGivens } from '../notation/givens';
import { methodNamed } from '../working/all-methods';
import { describeGiven } from '../working/given-words';
import { DIFFICULTIES, TOPICS } from './labels';
import { checkGivens } from './figures';

const keysOf = <Table extends object>(table: Table) => Object.keys(table) as (keyof Table & string)[];

/** Parameters as an address takes them: rates in percent. */
export const givensSchema = z.record(z.string(), z.union([z.string(), z.number()]).transform(String));

const shape = z.strictObject({
  /** No figures in it, since a link can change them. */
  title: z.string(),
  /** `{principal}`, `{rate}`, `{n}`, `{term}` and so on are filled in live. */
  story: z.string(),
  topic: z.enum(keysOf(TOPICS)),
  difficulty: z.enum(keysOf(DIFFICULTIES)),
  /** A file name in src/working/methods. */
  method: z.string().default('future-value'),
  givens: givensSchema,
  /** Further steps for a future value. */
  extras: z.array(z.enum(['ear', 'simple'])).default([]),
  /** What a source printed, by step id. */
  printed: z
    .strictObject({
      source: z.string(),
      figures: z.record(
        z.string(),
        z
          .string({ error: 'Put the figure in quotes, so that its trailing zeros are kept.' })
          .regex(/^\d+(\.\d+)?$/, 'Use digits and a point only.'),
      ),
    })
    .optional(),
});

/** Works the example once, so that a fault is reported against its file and field. */
export const exampleSchema = shape.superRefine(({ method, givens, extras, story, printed }, context) => {
  const checks: Record<string, () => unknown> = {
    method: () => methodNamed(method),
    givens: () => methodNamed(method).plan(checkGivens(methodNamed(method), givens), extras),
    story: () => fillIn(story, (name) => describeGiven(requireGivens(givens), name)),
    printed() {
      if (printed && (method !== 'future-value' || fieldsOf(givens).includes('inflation')))
        throw new Error('Only a plain future-value example can be checked against a source.');
      return printed && audit(requireGivens(givens), printed.figures);
    },
  };
  for (const [field, check] of Object.entries(checks)) {
    try {
      check();
    } catch (error) {
      context.addIssue({ code: 'custom', path: [field], message: (error as Error).message });
      return;
    }
  }
});
