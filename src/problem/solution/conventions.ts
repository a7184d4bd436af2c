import { Decimal } from '../../calc/decimal';
import { findingOf, type Way } from '../kinds/kind';
import type { Unknown } from '../steps/setting';
import { tryCalculating } from '../steps/try-calculating';
import type { Plan } from './plan';

/** Another right answer, and the way that leads to it. */
export type Convention = Omit<Way, 'work'> & { value: Decimal };

/** Every accepted way to a problem's answer. Where the site's own is one of several, it comes first. */
export function conventionsOf({ problem, calculated }: Plan): Convention[] {
  const finding = problem.kind.unknowns[problem.asks as Unknown] ?? findingOf(problem);
  return (finding.conventions?.(problem, calculated) ?? []).flatMap(({ work, ...way }) => {
    const value = tryCalculating(work);
    return value ? { ...way, value } : [];
  });
}
