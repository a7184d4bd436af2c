import { z } from 'astro/zod';
import { checkProps, forAuthor } from '../content/author-error';

export { z };

interface Context {
  props: unknown;
  locals: App.Locals;
}

/** A component's props, checked, and a way to run its work so that any fault names the lesson's file. */
export function inLesson<Schema extends z.ZodObject>(
  { props, locals }: Context,
  component: string,
  schema: Schema,
): { props: z.output<Schema>; attempt: <Result>(work: () => Result) => Result } {
  const [first] = Object.entries(props as object);
  const where = first ? `<${component} ${first[0]}="${first[1]}">` : `<${component}>`;
  const attempt = <Result>(work: () => Result): Result => forAuthor(locals.lesson?.file, where, work);
  return { props: attempt(() => checkProps(schema, props)), attempt };
}
