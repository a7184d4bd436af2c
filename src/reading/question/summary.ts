import { frequencyOf } from '../../problem/givens/givens';
import { findingOf, type Problem } from '../../problem/kinds/kind';
import { isSum, perYear } from '../../problem/steps/setting';
import { lowerFirst } from '../../text/capitalise';
import { frequencyName, precisionName } from '../../text/format';

function customs({ kind, givens }: Problem): Record<string, string> {
  const often = frequencyName(frequencyOf(givens));
  return {
    // "15% a year" says how often a loss is taken.
    ...(!kind.losesValue && { n: `interest is compounded ${often}` }),
    per: `each ${kind.words.payment} is ${frequencyName(perYear(givens))}`,
    timing: `each ${kind.words.payment} is made at the ${givens.timing ?? 'end'} of its period`,
  };
}

/** What will be found, and what was taken for granted. */
export function summaryOf(problem: Problem, assumed: string[]): string {
  const { kind, unknown, places } = problem;

  const rounding = places === undefined ? '' : `, to ${precisionName(places, isSum(unknown) && places < 1)}`;
  const finding = `${kind.id === 'compound' ? 'Compound interest' : kind.button}. To find: ${lowerFirst(findingOf(problem).result)}${rounding}.`;
  const taken = assumed.flatMap((name) => customs(problem)[name] ?? []);
  return taken.length === 0 ? finding : `${finding} Assumed, as it does not say: ${taken.join(', and ')}.`;
}
