import type { Solution } from './solution';

/** What the conclusion adds to the results, such as which offer wins, or in which month a goal is first seen. */
export function remarkOn({ plan, conclusion, results }: Solution): string {
  if (plan.problem.unknown === 'offers' || plan.problem.unknown === 'periods') return conclusion;
  const sentences = conclusion.match(/\S.*?\.(?= |$)/g) ?? [];
  return sentences.filter((sentence) => !results.some(({ shown }) => sentence.includes(shown))).join(' ');
}
