import { Decimal } from '../../calc/decimal';

// Cuts a question into words, marks and numbers, each of which knows where it stood.

export interface Item {
  /** In lower case. A figure has its sort here, in capitals, so that a phrase can name it like any word. */
  word: string;
  from: number;
  to: number;
  value?: Decimal;
  /** A time's unit, or a sum's currency. */
  unit?: string;
  /** The number was spelt out. */
  isSpelt?: boolean;
}

const FRACTION_SIGNS = '½⅓⅔¼¾⅕⅛⅜⅝⅞';
const FRACTION = String.raw`[${FRACTION_SIGNS}]|[1-9¹²³][/⁄][2-9₂₃₄₅₈](?![\d/])`;
/** Thousands are set off by commas, spaces or both, and in India by twos. */
const GROUPED = String.raw`[1-9]\d{0,2}(?:, ?\d\d(?=,))*(?:(?: ?, ?|[ \u00a0\u2009\u202f])\d{3}(?!\d| ?%))+`;
const NUMBER = String.raw`(${GROUPED}|\d+)(\.\d+|,\d\d?(?!\d)|,\d{3}(?= ?%))?(?: ?(${FRACTION}))?`;
const TOKEN = new RegExp(
  String.raw`(${FRACTION})|${NUMBER}|(?:^|\s)(\.\d+)|(p\. ?a\b\.?|[a-z]+(?:['’][a-z]+)?|\s-(?=[$£€\d])|[^\s\\\-‐‑–—])`,
  'gi',
);
/** "3." or "12)" at the start of a line numbers the question. */
const NUMBERING = /^ *(?:Q\.? ?)?\d{1,2}[.)] /gim;

const UNITS =
  'one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen';
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety';
const SPELT = new Map([
  ...UNITS.split(' ').map((word, index) => [word, index + 1] as const),
  ...TENS.split(' ').map((word, index) => [word, (index + 2) * 10] as const),
]);

/** Spellings that mean the same. A full stop that ends no sentence would cut a phrase in two. */
const SAME_AS: Record<string, string> = { 'p.a': 'pa', 'p.a.': 'pa', 'p. a': 'pa', 'p. a.': 'pa', '-': '−' };
const SHORTENED = ['rs', 'sh', 'shs', 'ksh', 'kshs', 'php', 'mr', 'mrs', 'ms', 'dr', 'co', 'no'];

function fractionIn(text: string): Decimal {
  const [top = 0, bottom = 1] = text.normalize('NFKD').split(/[/⁄]/);
  return new Decimal(top).div(bottom);
}

function numberIn([, alone, whole, decimals = '', fraction, bare]: RegExpMatchArray): Decimal | undefined {
  if (alone) return fractionIn(alone);
  if (bare) return new Decimal(bare);
  if (!whole) return undefined;
  return new Decimal(whole.replace(/\D/g, '') + decimals.replace(',', '.')).plus(fraction ? fractionIn(fraction) : 0);
}

export function tokensIn(question: string): Item[] {
  const text = question.replace(NUMBERING, (numbering) => '.'.padEnd(numbering.length));
  const tokens = [...text.matchAll(TOKEN)].map((match): Item => {
    const written = match[0].trimStart();
    const to = match.index + match[0].length;
    const place = { from: to - written.length, to };
    const [word, value] = [written.toLowerCase().replace('’', "'"), numberIn(match)];
    if (value) return { ...place, word: 'NUMBER', value };
    const spelt = SPELT.get(word);
    if (spelt) return { ...place, word: 'NUMBER', value: new Decimal(spelt), isSpelt: true };
    return { ...place, word: (/^(p\.|-)/.test(word) && SAME_AS[word]) || word };
  });
  return tokens.filter(({ word }, index) => word !== '.' || !SHORTENED.includes(tokens[index - 1]?.word ?? ''));
}
