import type { Method, StepRule } from '../working/plan';
import type { Mistake, Slip } from './mistake';

const modules = import.meta.glob<Mistake>('./catalogue/*.ts', { eager: true, import: 'default' });

export const CATALOGUE: Mistake[] = Object.values(modules);

export function mistakeNamed(id: string): Mistake {
  const mistake = CATALOGUE.find((candidate) => candidate.id === id);
  if (!mistake)
    throw new Error(`There is no mistake “${id}”. Use one of: ${CATALOGUE.map((known) => known.id).join(', ')}.`);
  return mistake;
}

export function canHappenIn(slip: Slip, method: Method): boolean {
  return slip.methods?.includes(method.id) ?? true;
}

/** Every spoiled line that a method's working can show, so that each can be typeset at build time. */
export function spoiledRules(method: Method): StepRule[] {
  return CATALOGUE.flatMap(({ slips }) => slips).flatMap((slip) => {
    const { line } = slip;
    if (!line || !canHappenIn(slip, method)) return [];
    return method.rules.filter(({ id }) => id === slip.step).map((rule) => ({ ...rule, line }));
  });
}
