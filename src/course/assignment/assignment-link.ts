import { href } from '../../text/links';
import { parseQuery, toQuery, type Texts } from '../../text/query';
import type { Assignment } from './assignment';
import { checksumOf, pack, unpack } from './packing';

// A plain link starts with `c`, a check that tells when it was cut. A long assignment travels after the # instead, as
// `a1.<its packed query>.<checksum>`.

const LONGEST_PLAIN_QUERY = 1500;

/** It is taken from the assignment as read, so the order of parameters and any that a tracker adds make no difference. */
const checkOf = (address: Texts, to?: string): string => checksumOf(toQuery({ ...address, to }));

/** `address` is an Assignment's own. */
export function assignmentHref(address: Texts, { to, currency }: { to?: string; currency?: string } = {}): string {
  const query = toQuery({ ...address, to });
  if (query.length <= LONGEST_PLAIN_QUERY)
    return href('/assignment/', { c: checkOf(address, to), ...address, to, currency });
  const body = `a1.${pack(query)}`;
  return `${href('/assignment/', { currency })}#${body}.${checksumOf(body)}`;
}

/** A link with no check, as released ones are, cannot tell. */
export function failsCheck(link: Texts, assignment: Assignment | undefined): boolean {
  return link.c !== undefined && link.c !== (assignment && checkOf(assignment.address, link.to));
}

/** A link copied from a page's source has `&amp;` between its parameters. */
export const withoutEntities = (search: string): string => search.replace(/&(?:amp(?:;|%3B))+/gi, '&');

export const isPacked = (hash: string): boolean => /^#a\d/.test(hash);

/** Undefined if the link was cut short or changed. */
export function unpackedAddress(hash: string): Texts | undefined {
  const [, body = '', packed = '', checksum] = /^#(a1\.([\w-]+))\.([a-z\d]{7})/.exec(hash) ?? [];
  try {
    const query = checksum === checksumOf(body) ? unpack(packed) : undefined;
    return query ? parseQuery(query) : undefined;
  } catch {
    return undefined;
  }
}
