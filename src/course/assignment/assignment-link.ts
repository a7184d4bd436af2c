import { href } from '../../text/links';
import { parseQuery, toQuery, type Texts } from '../../text/query';
import { checksumOf, pack, unpack } from './packing';

// A long assignment travels after the #, as `a1.<its packed query>.<checksum>`.

const LONGEST_PLAIN_QUERY = 1500;

export function assignmentHref(texts: Texts): string {
  const query = toQuery(texts);
  if (query.length <= LONGEST_PLAIN_QUERY) return href('/assignment/', texts);
  const body = `a1.${pack(query)}`;
  return `${href('/assignment/')}#${body}.${checksumOf(body)}`;
}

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
