import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { hash } from '../practice/seeded-random';

// Text as letters that survive an address, an email or an LMS. Released links hold it, so it must not change.

const MOST_UNPACKED_BYTES = 200_000;

export function toBase64(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function fromBase64(text: string): Uint8Array {
  return Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
}

export const checksumOf = (text: string): string => (hash(text) >>> 0).toString(36).padStart(7, '0');

export const pack = (text: string): string => toBase64(deflateSync(strToU8(text), { level: 9 }));

/** Undefined if it is too large. Throws if it is damaged. */
export function unpack(packed: string): string | undefined {
  // The buffer never grows, so a small link cannot unpack into a huge one.
  const bytes = inflateSync(fromBase64(packed), { out: new Uint8Array(MOST_UNPACKED_BYTES + 1) });
  return bytes.length > MOST_UNPACKED_BYTES ? undefined : strFromU8(bytes);
}
