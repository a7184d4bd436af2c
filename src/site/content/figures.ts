import { z } from 'astro/zod';
import { roundTo, toCents } from '../../calc/decimal';
import { fieldOf, isGivenName, withChanges, type FieldName } from '../../problem/givens/givens';
import { methodNamed, planBy } from '../../problem/link/methods';
import { RESULT_PLACES } from '../../problem/solution/figures';
import { planFor, type Plan } from '../../problem/solution/plan';
import { explain, withUnit, type Solution } from '../../problem/solution/solution';
import type { Unit } from '../../problem/steps/step-rule';
import { evaluate } from '../../text/evaluate';
import { namesIn, parseExpression, type Expression } from '../../text/expression';
import { formatNumber } from '../../text/format';
import type { Texts } from '../../text/query';
import { checkProps } from './author-error';
import { checkAddress, checkGivens, toTexts } from './check-givens';
import { NEED_AN_AMOUNT, quantityNamed, type Quantity } from './quantities';

const overrides = z.record(z.string(), z.unknown());

/** What an author writes to ask for a figure. Any other key is a given. */
const figureRequest = z.looseObject({
  /** A step's id, a given, one of the quantities, or arithmetic over them. */
  of: z.string(),
  method: z.string().optional(),
  /** The unit, where it is not the one that the arithmetic implies. */
  as: z.enum(['money', 'subtotal', 'percent', 'years', 'number']).optional(),
  places: z.coerce.number<number | string>().int().min(0).max(20).optional(),
  /** Takes away, or divides by, the same figure with these givens changed. */
  minus: overrides.optional(),
  over: overrides.optional(),
});

export type FigureRequest = z.input<typeof figureRequest>;

/**
 * Works a problem. Of the `inherited` givens, only those that the method uses are passed on. With `kind`
 * or `solve`, the author's own givens are a calculator address, and nothing is inherited.
 */
export function workFor(
  methodId: string | undefined,
  own: Record<string, unknown>,
  inherited: Texts,
  alsoUsed: FieldName[] = [],
): Solution {
  if (!methodId && ('kind' in own || 'solve' in own)) return explain(planFor(checkAddress(toTexts(own))));
  const id = methodId ?? 'future-value';
  const method = methodNamed(id);
  const used = Object.entries(inherited).filter(([name]) => isGivenName(name) && method.fields.includes(fieldOf(name)));
  const givens = checkGivens(id, withChanges(Object.fromEntries(used), toTexts(own)), alsoUsed);
  return explain(planBy(method, givens, ['ear', 'simple']));
}

/** The unit that arithmetic implies. A bare figure is taken for a sum, as in `1000 * growthFactor`. */
function unitOf(expression: Expression, plan: Plan): Unit | 'bare' {
  switch (expression.type) {
    case 'number':
      return 'bare';
    case 'name':
      return expression.name === 'e' ? 'number' : quantityNamed(expression.name, plan).unit;
    case 'binary': {
      const sides = [unitOf(expression.left, plan), unitOf(expression.right, plan)];
      const [left, right] = sides;
      if (expression.operator === '^' || (expression.operator === '/' && left === right)) return 'number';
      const dimensioned = (['money', 'subtotal', 'percent', 'years'] as const).find((unit) => sides.includes(unit));
      return dimensioned ?? ('*/'.includes(expression.operator) && left === 'bare' ? 'bare' : 'number');
    }
    case 'brackets':
    case 'negative':
      return unitOf(expression.inner, plan);
    default:
      return 'number';
  }
}

function quantity(of: string, { plan }: Solution): Quantity {
  const expression = parseExpression(of);
  const values = namesIn(expression).map((name) => {
    const { value, unit } = quantityNamed(name, plan);
    // Sums are rounded first, so that a difference in the prose matches the two figures beside it.
    return [name, unit === 'money' ? toCents(value) : value];
  });
  const unit = unitOf(expression, plan);
  return {
    value: evaluate(expression, Object.fromEntries(values)),
    unit: unit === 'bare' || unit === 'subtotal' ? 'money' : unit,
  };
}

/** A computed figure, written out with its unit. */
export function figure(request: FigureRequest, inherited: Texts = {}): string {
  const { of, method, as, places, minus, over, ...givens } = checkProps(figureRequest, request);
  const alsoUsed: FieldName[] = namesIn(parseExpression(of)).some((name) => NEED_AN_AMOUNT.includes(name))
    ? ['amount']
    : [];
  const work = (changes = {}): Solution =>
    workFor(method, withChanges(toTexts(givens), toTexts(changes)), inherited, alsoUsed);
  const solution = work();
  const step = solution.steps.find(({ id }) => id === of);
  if (step && [as, places, minus, over].every((option) => option === undefined)) return step.shown;

  const own = quantity(of, solution);
  let { value } = own;
  if (minus) value = value.minus(quantity(of, work(minus)).value);
  if (over) value = value.div(quantity(of, work(over)).value);
  const unit = as ?? (over ? 'number' : own.unit);
  // A given is written as it was given: 4%, and not 4.0000%.
  const isGiven = !step && of in solution.plan.scope.supplied && unit !== 'money' && !minus;
  const shownPlaces = places ?? (isGiven ? undefined : RESULT_PLACES[unit]);
  return withUnit(formatNumber(roundTo(value, shownPlaces ?? 6), shownPlaces), unit);
}
