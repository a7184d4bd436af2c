import { strToU8 } from 'fflate';
import { parseQuery, toQuery } from '../../text/query';
import { readAssignment, type Assignment } from './assignment';
import { checksumOf, fromBase64, pack, toBase64, unpack } from './packing';
import type { Attempt } from './work';

// A hand-in is `h2.<name>.<work>.<checksum>`. The name stands apart and first, so that a cut one still says whose it was.

const VERSION = 2;
export const HAND_IN_LIMITS = { nameCharacters: 80, characters: 40_000 } as const;

export interface HandIn {
  name: string;
  assignment: Assignment;
  attempts: Attempt[];
  /** Which of this student's hand-ins it is, counted from 1. */
  serial: number;
  /** When it was made by the student's clock, in seconds since 1970. An h1 has none. */
  time?: number;
}

export interface Damaged {
  name?: string;
  fault: 'cut' | 'newer' | 'too large' | 'unusable';
}

export function encodeHandIn({ name, assignment, attempts, serial, time }: HandIn): string {
  // Most first answers are the last too, and 0 says so briefly.
  const rows = attempts.map(({ first, last, hints, isShown }) => [
    ...[last, first === last || first === '' ? 0 : first, hints],
    ...(isShown ? [1] : []),
  ]);
  const work = pack(JSON.stringify([toQuery(assignment.address), rows, serial, time]));
  const body = `h${VERSION}.${toBase64(strToU8(name.trim()))}.${work}`;
  return `${body}.${checksumOf(body)}`;
}

function nameIn(text: string): string | undefined {
  try {
    const encoded = /^h\d+\.([\w-]{1,500})\./.exec(text)?.[1];
    return (
      encoded &&
      new TextDecoder('utf-8', { fatal: true }).decode(fromBase64(encoded)).slice(0, HAND_IN_LIMITS.nameCharacters)
    );
  } catch {
    return undefined;
  }
}

function attemptIn(row: unknown): Attempt {
  const [last, first, hints, shown] = row as unknown[];
  if (
    typeof last !== 'string' ||
    (first !== 0 && typeof first !== 'string') ||
    !Number.isInteger(hints) ||
    Number(hints) < 0
  )
    throw new Error('Not an attempt.');
  return { first: first || last, last, hints: Number(hints), ...(shown === 1 && { isShown: true }) };
}

/** Reads the hand-in that a text starts with. `code` is that hand-in alone. */
export function decodeHandIn(text: string): (HandIn & { code: string }) | Damaged {
  const name = nameIn(text);
  if (Number(/^h(\d+)\./.exec(text)?.[1]) > VERSION) return { name, fault: 'newer' };
  const [code = '', body = '', work = '', checksum] = /^(h[12]\.[\w-]+\.([\w-]+))\.([a-z\d]{7})/.exec(text) ?? [];
  if (code.length > HAND_IN_LIMITS.characters) return { name, fault: 'too large' };
  if (!name || checksum !== checksumOf(body)) return { name, fault: 'cut' };
  try {
    const json = unpack(work);
    if (json === undefined) return { name, fault: 'too large' };
    const [query, rows, serial, made] = JSON.parse(json) as [string, unknown[], number, unknown];
    const time = typeof made === 'number' ? made : undefined;
    const { assignment } = readAssignment(parseQuery(query));
    if (!assignment || rows.length !== assignment.count || !Number.isInteger(serial))
      return { name, fault: 'unusable' };
    return { code, name, serial, time, assignment, attempts: rows.map(attemptIn) };
  } catch {
    return { name, fault: 'unusable' };
  }
}

export const isDamaged = (read: HandIn | Damaged): read is Damaged => 'fault' in read;
