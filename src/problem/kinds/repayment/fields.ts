import type { Texts } from '../../../text/query';
import { TERM_UNITS, type FieldName } from '../../givens/givens';
import { asQuoted, changeFields, has, ifGiven, when } from '../fields';
import type { Finding, Kind } from '../kind';

/** A kind that takes `timing` as an option asks for it only once it is given. */
export function paidFields(...needed: FieldName[]): Finding['fields'] {
  return (texts, kind) => [
    ...asQuoted(needed, texts, kind),
    'per',
    ...when(!kind.takes.includes('timing') || has(texts, 'timing'), 'timing'),
    ...when(kind.takes.includes('down'), ...ifGiven(texts, 'down')),
    ...ifGiven(texts, 'start'),
  ];
}

/** Extra payments, lump sums and new rates, where the kind takes them and the texts give them. */
function changesIn(texts: Texts, kind: Kind): FieldName[] {
  return when(kind.takes.includes('extra'), ...ifGiven(texts, 'extra'), ...changeFields(texts, ['rate', 'add'], kind));
}

export function takingChanges(fields: Finding['fields']): Finding['fields'] {
  return (texts, kind) => [...fields(texts, kind), ...changesIn(texts, kind)];
}

/** Most unknowns follow from the payment, the term or both. With both, the total interest needs no rate. */
export function paymentOrTerm(needsRate: boolean, ...more: FieldName[]): Finding['fields'] {
  return (texts, kind) => {
    const changes = changesIn(texts, kind);
    const payment = when(has(texts, 'payment'), 'payment');
    const term = when(!has(texts, 'payment') || has(texts, ...TERM_UNITS), 'term');
    const hasBoth = payment.length > 0 && term.length > 0 && changes.length === 0;
    const rate = when(needsRate || !hasBoth || has(texts, 'rate', 'apy'), 'rate');
    return [...paidFields('principal', ...payment, ...rate, 'n', ...term)(texts, kind), ...more, ...changes];
  };
}

/** The payment, the rate and the term are enough for the interest, since the starting sum follows from them. */
export const interestFields: Finding['fields'] = (texts, kind) => {
  const isByPayment = has(texts, 'payment') && has(texts, 'rate', 'apy') && has(texts, ...TERM_UNITS);
  const isPlain = !has(texts, 'principal', 'down') && changesIn(texts, kind).length === 0;
  return (isByPayment && isPlain ? paidFields('payment', 'rate', 'n', 'term') : paymentOrTerm(false))(texts, kind);
};

/** The time follows from the payment. Once the loan changes, the term that was agreed will do. */
export const timeFields: Finding['fields'] = (texts, kind) =>
  (changesIn(texts, kind).length > 0 && has(texts, ...TERM_UNITS)
    ? paymentOrTerm(true)
    : takingChanges(paidFields('principal', 'payment', 'rate', 'n')))(texts, kind);

export const PAYMENT_OR_TERM = {
  optional: ['payment', 'term'],
  either: ['term', 'payment'],
} satisfies Partial<Finding>;
