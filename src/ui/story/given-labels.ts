import { givenNamed, parameterOf, type FieldName, type Givens } from '../../problem/givens/givens';
import type { Labels } from '../../problem/kinds/kind';
import { describeGiven, regular } from '../../problem/steps/given-words';

const FIRST_OFFER: Labels = { rate: 'Offer A rate', n: 'A compounded' };

export function labelOf(field: FieldName, fields: readonly FieldName[], givens: Givens): string {
  if ((field === 'deposit' || field === 'payment') && (givens.n ?? givens.per)) return regular(field, givens);
  if (field === 'extra') return `Extra each ${describeGiven(givens, 'period')}`;
  return (fields.includes('rate2') ? FIRST_OFFER[field] : undefined) ?? givenNamed(parameterOf(field, givens)).label;
}
