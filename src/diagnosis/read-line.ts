import { readMixedNumber, spellFractions } from '../notation/book-forms';
import { parseTokens, type Expression, type Looseness } from '../notation/expression';
import { NUMERAL } from '../notation/numeral';
import { isSpreadsheetFunction, separateArguments } from '../notation/spreadsheet-functions';
import { normalise, tryReading, Unreadable } from '../notation/typed-text';
import { fromLatex } from './latex';
import { letterForWords, NAMES } from './letters';
import { figureStated, inSigns } from './phrasing';

// Reads a line of working as people write it. It never throws: what cannot be read comes back as nothing.

/** What stands between two equals signs. */
export interface Side {
  text: string;
  /** One for each of READINGS. A side that is only words has none. */
  readings: Expression[];
  /** A unit of time written after it, and how many make a year. */
  unit?: string;
  perYear?: number;
}

/** Sides that are said to be equal. */
export interface Claim {
  sides: Side[];
  /** The words before the first equals sign, if that is all there is. */
  label?: string;
  /** It starts with an equals sign, and so carries on from the claim before. */
  continues: boolean;
  /** It is a sentence with a figure in it, which may be the answer or only an aside. */
  isRemark?: boolean;
}

/** The ways to read a side that lacks brackets, the likeliest first. */
const READINGS: Looseness[] = [
  { exponent: 'unsigned', divisor: true },
  {},
  { exponent: 'any', divisor: true },
  { exponent: 'unsigned' },
];

const TIME_UNITS: [RegExp, number][] = [
  [/^(?:years?|yrs?)$/i, 1],
  [/^(?:half|halves)$/i, 2],
  [/^quarters?$/i, 4],
  [/^(?:months?|mos?)$/i, 12],
  [/^weeks?$/i, 52],
  [/^days?$/i, 365],
];

const SHORT_WORDS =
  /^(?:so|is|of|the|to|in|at|by|we|my|it|and|for|per|now|get|got|use|be|as|on|or|add|you|its|new|one|no|if|an|end|sum|yrs?|mos?|pa)$/i;
const FUNCTIONS = /^(?:ln|log|exp|sqrt)/i;
const TOKEN = new RegExp(`\\d+(?:st|nd|rd|th)\\b|${NUMERAL.source}|[a-z]+(?:'\\w+)?|\\*\\*|\\S`, 'gi');

function isProse(token: string, index = 0, tokens: string[] = []): boolean {
  const isCalled = isSpreadsheetFunction(token.toUpperCase()) && tokens[index + 1] === '(';
  if (!/[a-z]{2}/i.test(token) || NAMES.includes(token.toUpperCase()) || isCalled)
    return /^(?:[^\p{ASCII}×÷·⋅√]|[!?"])$/u.test(token);
  if (/^[a-z]{0,2}(?:ln|log|exp|sqrt)[a-z]?$/i.test(token)) return false;
  // Prt and nt are letters multiplied together. A word has a vowel, or is long.
  return SHORT_WORDS.test(token) || token.length > 3 || /^\d/.test(token) || /[aou]|^[a-z][ei][a-z]$/.test(token);
}

/** Splits `Prt` into its letters and `tln` into t and ln, and tells x for times from x the unknown. */
function inLetters(tokens: string[]): string[] {
  return tokens.flatMap((token, index) => {
    if (!/^[a-z]/i.test(token) || isSpreadsheetFunction(token.toUpperCase()) || NAMES.includes(token.toUpperCase()))
      return token;
    if (/^x$/i.test(token)) {
      const isBetween = /[\w)\]%]$/.test(tokens[index - 1] ?? '') && /^[\w(.[]/.test(tokens[index + 1] ?? '');
      return isBetween ? '*' : 'x_';
    }
    if (token.includes("'")) return token.replace("'", '_');
    return token.match(/ln|log|exp|sqrt|./gi)?.map((part) => (FUNCTIONS.test(part) ? part.toLowerCase() : part)) ?? [];
  });
}

function readSide(text: string, isFirst: boolean): Side | undefined {
  const all =
    separateArguments(text)
      .replace(/\b([a-z])(\d)\b(?![.,]\d)/gi, (whole, letter: string) =>
        /x/i.test(letter) ? whole : whole.replace(/\d/, "'$&"),
      )
      .match(TOKEN) ?? [];
  const start = all.findIndex((token, index) => !isProse(token, index, all) && !/^[,:]$/.test(token));
  const length = all.slice(Math.max(start, 0)).findIndex(isProse);
  const tokens = start < 0 ? [] : all.slice(start, length < 0 ? undefined : start + length);
  const [before, after] = [all.slice(0, Math.max(start, 0)), all.slice(Math.max(start, 0) + tokens.length)];
  const hasSigns = (some: string[]): boolean => some.some((token) => /^[-+*/^×÷]$/.test(token));

  // "Interest for year 2" is a name, though it has a figure in it.
  const named = before.length > 0 && tokens.length === 1 && /^[a-z]/i.test(tokens[0] ?? '') && after.length === 0;
  if (
    isFirst &&
    !named &&
    before.length + after.length > 0 &&
    !hasSigns(all) &&
    (start < 0 || before.length > 0 || after.length > 1)
  )
    return { text, readings: [] };
  if (
    tokens.length === 0 ||
    hasSigns(after.filter((token, index) => !(token === '/' && isProse(after[index + 1] ?? ''))))
  )
    return undefined;

  const bare = tokens.at(-1) === '(' || tokens.at(-1) === '/' || tokens.at(-1) === 'a' ? tokens.slice(0, -1) : tokens;
  const mixed = readMixedNumber(bare.join(' ').replace(' / ', '/'));
  const written = mixed ? [mixed.toSignificantDigits(20).toFixed()] : inLetters(bare);
  const readings = READINGS.map((looseness) => tryReading(() => parseTokens(written, looseness)));
  const fallback = readings.find((reading): reading is Expression => !(reading instanceof Unreadable));
  if (!fallback) return undefined;
  const perYear = TIME_UNITS.find(([pattern]) => pattern.test(after[0] ?? ''))?.[1];
  return {
    text: text.trim(),
    unit: perYear ? after[0] : undefined,
    perYear,
    readings: readings.map((reading) => (reading instanceof Unreadable ? fallback : reading)),
  };
}

/** A financial calculator's keys, where they do not follow the letters' usual meanings. */
const CALCULATOR_KEY = /^\s*(?:(?:I\/YR?|[PC]\/Y|I ?%) ?=|(?:PV|PMT|FV) ?= ?(?:-[\d,.]+|0)\s*$)/i;

function readClaim(text: string): Claim | undefined {
  const continues = /^\s*=/.test(text);
  // A(8) and S120 name the amount at a time, and are no products.
  const texts = text
    .replace(/^\s*([a-z])(?: ?\((?:\d{1,3}|[a-z])\)|\d{2,3})(?= ?=)/i, '$1')
    .split(/=+/)
    .filter((side) => side.trim() !== '');
  const sides = texts.map((side, index) =>
    index === 0 && CALCULATOR_KEY.test(text) ? { text: side, readings: [] } : readSide(side, index === 0 && !continues),
  );
  if (!sides.every((side) => side !== undefined)) return undefined;
  const [first, ...rest] = sides;
  if (!first || (first.readings.length === 0 && rest.length === 0)) return undefined;
  if (first.readings.length > 0) return { sides, continues };
  const letter = letterForWords(first.text);
  const named: Side[] = letter
    ? [{ text: first.text, readings: READINGS.map(() => ({ type: 'name', name: letter })) }]
    : [];
  return { sides: [...named, ...rest], label: first.text.trim(), continues };
}

const NEXT_CLAIM = /(?:, ?|; ?|\. | and | so | then | ?(?:⇒|→|=>|->|∴) ?)(?=[^=,;]*=)/i;
const NEXT_DEFINITION = /([\d%]) (?=[a-z]{1,3} ?= ?[\d.])/gi;

function claimsIn(text: string): string[] {
  const isDefinitions = /^(?:[a-z]{1,3} ?= ?[\d.,]+%? ?){2,}$/i.test(text);
  const claims: string[] = [];
  let rest = isDefinitions ? text.replace(NEXT_DEFINITION, '$1; ') : text;
  for (let from = 0; ;) {
    const found = NEXT_CLAIM.exec(rest.slice(from));
    if (!found) return [...claims, rest];
    const [head, tail] = [rest.slice(0, from + found.index), rest.slice(from + found.index + found[0].length)];
    // A comma may group thousands or separate a function's figures, and then no claim ends there.
    const isInside = (found[0] === ',' && /^\d/.test(tail)) || head.split('(').length > head.split(')').length;
    from = isInside ? from + found.index + 1 : 0;
    if (isInside) continue;
    claims.push(head);
    rest = tail;
  }
}

/** The claims on a line, or undefined if it cannot be read. */
export function readLine(typed: string): Claim[] | undefined {
  const lowered = typed
    .replace(/[₀-₉]/g, (digit) => `_${digit.normalize('NFKC')}`)
    .replace(/[ⁿᵗʳ]+/g, (raised) => `^(${raised.normalize('NFKC')})`);
  const normal = tryReading(() => normalise(spellFractions(fromLatex(lowered))));
  if (normal instanceof Unreadable) return undefined;
  const texts = claimsIn(inSigns(normal)).filter((each) => each.trim() !== '');
  const claims = texts.map(readClaim);
  // Words may lead up to a claim. But a part with an equals sign must be read, and so must figures that a claim carries on from.
  const isLost = (text: string, index: number): boolean =>
    !claims[index] && (text.includes('=') || (/\d/.test(text) && claims[index + 1]?.continues === true));
  if (texts.some(isLost)) return undefined;
  const read = claims.filter((claim) => claim !== undefined);
  if (read.length > 0) return read;
  const stated = readClaim(figureStated(normal) ?? '');
  return stated && [{ ...stated, isRemark: true }];
}
