import { isDivision, type Expression } from '../../text/expression';
import { leadingTo, type Draft, type PlacedRule } from '../steps/draft';
import { hasPayments, isInStep } from '../steps/growth';
import { isLoneFigure, over, substitute, times, type Line } from '../steps/line';
import type { Name } from '../steps/names';

/** Figures that read better as a number than as the line that finds them. */
function keptAsFigures({ scope }: Draft): Name[] {
  const always: Name[] = ['decimalRate', 'time', 'wholePeriods', 'partPeriod', 'payment'];
  if (!hasPayments(scope) && !scope.found.wholePeriods) return always;
  const isShort = isInStep(scope) && scope.unknown !== 'years' && scope.givens.timing !== 'start';
  const counts: Name[] = scope.unknown === 'years' ? [] : ['periods'];
  return [...always, ...counts, ...(isShort ? [] : (['periodicRate', 'periodFactor'] as const))];
}

/** A fraction over a figure would be three storeys high, so the figure joins its denominator. */
function asOneFraction(line: Line): Line {
  const whole: Expression = line;
  if (!isDivision(whole) || !isDivision(whole.left)) return line;
  return over(whole.left.left as Line, times(whole.right as Line, whole.left.right as Line));
}

/** The whole calculation on one line. Where it has stages or needs a search, the step that comes nearest. */
export function overviewOf(draft: Draft): PlacedRule | undefined {
  const answer = draft.steps.find(({ id }) => id === draft.results[0]);
  if (!answer || draft.scope.unknown === 'offers' || draft.scope.unknown === 'variables') return undefined;
  if (isLoneFigure(answer.rule.line)) return undefined;
  const own = draft.steps.filter(({ scope }) => scope === answer.scope);
  const needed = leadingTo(answer.id, draft.steps);
  const search = own.find(({ id, rule }) => rule.search && needed.has(id));
  if (search) return search;

  const kept = [...keptAsFigures({ ...draft, scope: answer.scope }), ...(answer.rule.inCents ?? [])];
  // A step that is capped or rounded is more than its line.
  const inLine = own.filter(({ rule }) => rule.shows !== 'arrow');
  const line = substitute(answer.rule.line, (name) =>
    kept.includes(name) ? undefined : inLine.find(({ rule }) => rule.id === name)?.rule.line,
  );
  return { ...answer, rule: { ...answer.rule, line: asOneFraction(line) } };
}
