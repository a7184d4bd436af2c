import type { z } from 'astro/zod';

/** Runs a component's work, and reports any fault against the content file and the component. */
export function forAuthor<Result>(file: string | undefined, component: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    throw new Error(`${file ?? 'A page'}: in ${component}: ${(cause as Error).message}`, { cause });
  }
}

export function oneOf<Item extends { id: string }>(items: Item[], id: string, kind: string): Item {
  const item = items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`There is no ${kind} “${id}”. Use one of: ${items.map((known) => known.id).join(', ')}.`);
  return item;
}

/** MDX is not type-checked, so a component checks what it was handed. */
export function checkProps<Schema extends z.ZodObject>(schema: Schema, props: unknown): z.output<Schema> {
  const { data, error } = schema.safeParse(props);
  if (data) return data;
  const known = Object.keys(schema.shape).join(', ') || 'none';
  const faults = error?.issues.map((issue) =>
    issue.code === 'unrecognized_keys'
      ? `There is no prop “${issue.keys[0]}”. Its props are: ${known}.`
      : `Mend “${issue.path.join('.')}”. ${issue.message}.`,
  );
  throw new Error(faults?.join(' '));
}
