import { fieldOf, fieldsOf, isGivenName, type FieldName, type Givens } from '../../problem/givens/givens';
import { requireGivens } from '../../problem/givens/read-givens';
import type { Problem } from '../../problem/kinds/kind';
import { methodNamed, METHODS, type Method } from '../../problem/link/methods';
import { readLink, requireProblem } from '../../problem/link/read-link';
import { linkTo } from '../../problem/link/write-link';
import type { Texts } from '../../text/query';

export function toTexts(values: Record<string, unknown>): Texts {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)]));
}

function fieldsTakenBy({ fields, optional = [] }: Method): FieldName[] {
  return [...fields, ...optional];
}

const inWords = (fields: readonly string[]): string => fields.join(', ').replace('term', 'years, months or days');

function mendFor(unused: FieldName, given: FieldName[], { unknown }: Method): string {
  const fits = (method: Method): boolean => given.every((field) => fieldsTakenBy(method).includes(field));
  const [id] = Object.entries(METHODS).find(([, method]) => method.unknown === unknown && fits(method)) ?? [];
  return id ? `Set the method to ${id}, or take “${unused}” out.` : `Take it out, or name what to find with “solve”.`;
}

/** Reads an author's givens, and objects to any that is unknown, that the method would ignore, or that it lacks. */
export function checkGivens(methodId: string, texts: Texts, alsoUsed: FieldName[] = []): Givens {
  const method = methodNamed(methodId);
  const names = Object.keys(texts);
  const unknown = names.find((name) => !isGivenName(name));
  if (unknown) throw new Error(`“${unknown}” is not a given. The ${methodId} method takes ${inWords(method.fields)}.`);
  const given = fieldsOf(texts);
  const unused = names
    .filter(isGivenName)
    .find((name) => ![...fieldsTakenBy(method), ...alsoUsed].includes(fieldOf(name)));
  if (unused)
    throw new Error(`The ${methodId} method does not use “${unused}”. ${mendFor(fieldOf(unused), given, method)}`);
  const missing = method.fields.filter((field) => !given.includes(field));
  if (missing.length > 0) throw new Error(`The ${methodId} method also needs ${inWords(missing)}.`);
  return requireGivens(texts);
}

/** The same for givens written as a calculator address, where a reader's link would only ignore a stray one. */
export function checkAddress(texts: Texts): Problem {
  const problem = requireProblem(texts);
  const used = linkTo(readLink(texts));
  const unused = Object.keys(texts).find((name) => !(name in used));
  if (unused) throw new Error(`This problem does not use “${unused}”. It takes ${fieldsOf(used).join(', ')}.`);
  return problem;
}
