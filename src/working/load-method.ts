import type { Method } from './plan';

const loaders = import.meta.glob<Method>('./methods/*.ts', { import: 'method' });

export function loadMethod(id: string): Promise<Method> {
  return loaders[`./methods/${id}.ts`]?.() ?? Promise.reject(new Error(`There is no method “${id}”.`));
}
