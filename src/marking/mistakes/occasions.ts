import type { Givens } from '../../problem/givens/givens';
import { hasTerm } from '../../problem/givens/term';
import type { KindId } from '../../problem/kinds/all-kinds';
import type { Problem } from '../../problem/kinds/kind';
import { hasPayments, isInStep } from '../../problem/steps/growth';
import { quotedChanges, type Setting } from '../../problem/steps/setting';

// Conditions for a slip's `when`, and a helper for its `misread`.

type Occasion = (setting: Setting) => boolean;

export function all(...occasions: Occasion[]): Occasion {
  return (setting) => occasions.every((applies) => applies(setting));
}

export function isKind(...ids: KindId[]): Occasion {
  return ({ kind }) => ids.some((id) => id === kind.id);
}

export function finding(...unknowns: Setting['unknown'][]): Occasion {
  return ({ unknown }) => unknowns.includes(unknown);
}

export const isCompound = isKind('compound');
export const isOneSum: Occasion = (setting) => !hasPayments(setting);
export const knowsTerm: Occasion = ({ givens }) => hasTerm(givens);
/** The whole of a problem, and not one stage of it. */
export const isWhole: Occasion = ({ isStage, givens }) => !isStage && quotedChanges(givens).length === 0;
/** One sum is moved forward or back in time by a growth factor. */
export const movesOneSum = all(
  isKind('compound', 'depreciation'),
  isOneSum,
  finding('amount', 'interest', 'principal'),
);

export function periodsAYear(setting: Setting): 'n' | 'per' {
  return isInStep(setting) ? 'n' : 'per';
}

/** A problem with some of its givens taken wrongly. */
export function rereading(changes: (givens: Givens) => Givens): (problem: Problem) => Problem {
  return (problem) => ({ ...problem, givens: { ...problem.givens, ...changes(problem.givens) } });
}
