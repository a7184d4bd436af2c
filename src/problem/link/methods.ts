import type { Texts } from '../../text/query';
import type { FieldName, Givens } from '../givens/givens';
import { KINDS, type KindId } from '../kinds/all-kinds';
import type { Extra } from '../kinds/kind';
import { planFor, type Plan } from '../solution/plan';
import type { Unknown } from '../steps/setting';

/** A problem's shape: what it asks for, and from which givens. */
export interface Method {
  kind: KindId;
  unknown: Unknown;
  fields: readonly FieldName[];
  /** Givens that it can use, and does not need. */
  optional?: readonly FieldName[];
  /** What its address may leave out, beyond the usual defaults. */
  assumes?: Texts;
}

const compound = (unknown: Method['unknown'], ...fields: FieldName[]): Method => ({
  kind: 'compound',
  unknown,
  fields,
});

/** The shapes that examples and lessons can name, with `method`. These names are released. */
export const METHODS = {
  'future-value': { ...compound('amount', 'principal', 'rate', 'n', 'term'), optional: ['inflation'] },
  'present-value': compound('principal', 'amount', 'rate', 'n', 'term'),
  'find-rate': compound('rate', 'principal', 'amount', 'n', 'term'),
  'find-time': compound('years', 'principal', 'amount', 'rate', 'n'),
  'effective-rate': compound('ear', 'rate', 'n'),
  'nominal-rate': compound('rate', 'apy', 'n'),
  'compare-offers': { ...compound('offers', 'rate', 'n', 'rate2', 'n2'), optional: ['rate3', 'n3'] },
  variables: compound('variables', 'principal', 'rate', 'n', 'term'),
  'regular-deposits': compound('amount', 'principal', 'deposit', 'timing', 'rate', 'n', 'term'),
  'deposit-needed': compound('deposit', 'amount', 'principal', 'timing', 'rate', 'n', 'term'),
  'principal-with-deposits': compound('principal', 'amount', 'deposit', 'timing', 'rate', 'n', 'term'),
  'rate-with-deposits': compound('rate', 'principal', 'amount', 'deposit', 'timing', 'n', 'term'),
  'time-with-deposits': compound('years', 'principal', 'amount', 'deposit', 'timing', 'rate', 'n'),
  'loan-payment': { kind: 'loan', unknown: 'payment', fields: ['principal', 'rate', 'term'], optional: ['n'] },
  'apr-with-fee': { kind: 'loan', unknown: 'apr', fields: ['principal', 'rate', 'term', 'fee'], optional: ['n'] },
} satisfies Record<string, Method>;

export type MethodId = keyof typeof METHODS;

/** For a name that an author wrote. Code uses `METHODS`, which the type check covers. */
export function methodNamed(id: string): Method {
  if (Object.hasOwn(METHODS, id)) return METHODS[id as MethodId];
  throw new Error(`There is no method “${id}”. Use one of: ${Object.keys(METHODS).join(', ')}.`);
}

/** Throws NoAnswer. */
export function planBy({ kind, unknown }: Method, givens: Givens, extras?: readonly Extra[]): Plan {
  return planFor({ kind: KINDS[kind], unknown, givens, extras });
}
