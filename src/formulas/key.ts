import type { StepRule } from '../working/plan';

/** Rules with the same key are typeset alike, and share one template on a page. */
export function formulaKey({ id, symbols, line }: StepRule): string {
  return `${id}: ${symbols} = ${line}`;
}
