import type { Texts } from '../../text/query';
import { CHANGES, type Changeable, type FieldName, type GivenName } from '../givens/givens';
import type { Kind } from './kind';

// The parts that a kind's lists of fields are made with.

export const has = (texts: Texts, ...names: readonly GivenName[]): boolean =>
  names.some((name) => texts[name] !== undefined);

export const when = (applies: boolean, ...fields: FieldName[]): FieldName[] => (applies ? fields : []);

/** The fields, with an APY in place of the rate, or the interest in place of the amount, where that is what is given. */
export function asQuoted(fields: FieldName[], texts: Texts, { takes }: Kind): FieldName[] {
  const givesInterest = has(texts, 'interest') && !has(texts, 'amount');
  return fields.map((field) => {
    if (field === 'amount' && givesInterest) return 'interest';
    return field === 'rate' && takes.includes('apy') && has(texts, 'apy') ? 'apy' : field;
  });
}

/** Those of the fields that the texts give. */
export const ifGiven = (texts: Texts, ...fields: Exclude<FieldName, 'term'>[]): FieldName[] =>
  fields.filter((field) => has(texts, field));

/** The changes along the way that the texts give, as far as they alter what can be altered. */
export function changeFields(texts: Texts, changeables: readonly Changeable[], { takes }: Kind): FieldName[] {
  return CHANGES.flatMap((change) => {
    const isApy = takes.includes('apy') && has(texts, `${change}-apy`);
    const given = ifGiven(
      texts,
      ...changeables.map((what) => `${change}-${what === 'rate' && isApy ? 'apy' : what}` as const),
    );
    return when(given.length > 0 || has(texts, change), change, ...given);
  });
}
