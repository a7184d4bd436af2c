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
