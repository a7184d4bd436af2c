import type { Method } from './plan';

const modules = import.meta.glob<Method>('./methods/*.ts', { eager: true, import: 'method' });

/** For the build and for tests. A page loads only the methods it uses, through `loadMethod`. */
export const METHODS: Method[] = Object.values(modules);

export function methodNamed(id: string): Method {
  const method = METHODS.find((candidate) => candidate.id === id);
  if (!method)
    throw new Error(`There is no method “${id}”. Use one of: ${METHODS.map((known) => known.id).join(', ')}.`);
  return method;
}
