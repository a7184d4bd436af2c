import type { Question } from '../../marking/verdict/question';
import { isGivenName, isTermUnit, type Givens } from '../../problem/givens/givens';
import type { Problem } from '../../problem/kinds/kind';

// What a teacher's story can and should fill in.

/** A story may well say these in its own way, such as "every month". */
const SAYABLE_IN_WORDS = /^\{(n\d?|per2?|timing2?|start)\}$/;

export function placeholdersOf({ givens, second }: Problem): string[] {
  const names = (of: Givens, suffix: string): string[] =>
    Object.entries(of).flatMap(([name, value]) =>
      value === undefined || !isGivenName(name) || name === 'part' || String(value) === '0'
        ? []
        : `{${isTermUnit(name) ? 'term' : name}${suffix}}`,
    );
  return [...names(givens, ''), ...names(second?.givens ?? {}, '2')];
}

/** A figure that a story does not fill in may be typed into it, and then the figures must not be varied. */
export function fixesFigures(words: string | undefined, { solution }: Question): boolean {
  if (!words?.trim()) return false;
  const told = words.replace(/\{(?:years|months|days)(2?)\}/g, '{term$1}');
  return placeholdersOf(solution.plan.problem).some((name) => !SAYABLE_IN_WORDS.test(name) && !told.includes(name));
}

/** The first `{name}` in a story that the problem cannot fill in. */
export function strayPlaceholder(words: string, problem: Problem): string | undefined {
  const known = [...placeholdersOf(problem), '{years}', '{months}', '{days}', '{period}'];
  return words.match(/\{[^{}]*\}/g)?.find((name) => !known.includes(name));
}
