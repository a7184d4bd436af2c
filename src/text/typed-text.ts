import { LIMITS } from '../calc/limits';
import { SUPERSCRIPT_DIGITS } from './format';

/** Text that could not be read, and what to tell the person who typed it. */
export class Unreadable extends Error {}

export function tryReading<Result>(read: () => Result): Result | Unreadable {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

const DIGIT = /\p{Nd}/u;

/** Unicode lays out each script's digits in order from zero, some in runs of several tens. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return String((code - first) % 10);
}

function lowered(superscript: string): string {
  return superscript.replace(/./g, (raised) => (raised === '⁻' ? '-' : String(SUPERSCRIPT_DIGITS.indexOf(raised))));
}

/** Rewrites other scripts' digits and marks in ASCII. NFKC would not do: it turns 5² into 52. */
export function normalise(typed: string): string {
  const most = typed.startsWith('=') ? LIMITS.formulaCharacters : LIMITS.typedCharacters;
  if (typed.length > most) throw new Unreadable(`Use at most ${most} characters.`);
  return typed
    .replace(/\p{Cf}/gu, '')
    .replace(/[！-～]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (raised) => `^${lowered(raised)}`)
    .replace(/[٫。]/g, '.')
    .replace(/[٬’‘ʼ´`_]/g, "'")
    .replace(/[،、]/g, ',')
    .replace(/[−‐-—]/g, '-')
    .replace(/٪/g, '%')
    .replace(/[ˆ˄∧]/g, '^')
    .replace(/∗/g, '*')
    .replace(/[~∼˜]=|=[~∼˜]|[~∼˜≃≅]/g, '≈')
    .replace(/\s+/g, ' ')
    .trim();
}
