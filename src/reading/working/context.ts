import { Decimal } from '../../calc/decimal';
import { NUMBERED, UNITS, VERBS } from './lexicon';
import { asWritten, closingOf, endsOperand, isSpaced, startsOperand, type Token, type TokenType } from './token';

// What a token is can depend on its neighbours: x may be "times", I may be a person, and 2 may only number a year.

const unitIn = (token: Token | undefined): (typeof UNITS)[number] | undefined =>
  UNITS.find(([pattern]) => pattern.test(token?.text ?? ''));

/** "years" after a figure, or the "per year" of a rate. */
function asUnit(token: Token, before: Token | undefined, next: Token | undefined): Token | undefined {
  if (!before || !['number', 'percent', 'unit'].includes(before.type)) return undefined;
  if (/^(per|a|each|\/)$/i.test(token.text) && unitIn(next)) return { ...token, type: 'unit' };
  const unit = unitIn(token);
  return unit && { ...token, type: 'unit', perYear: before.type === 'number' ? unit[1] : undefined };
}

/** The sign that a "by" stands for, from the verb before it. */
function signOfVerb(earlier: Token[]): string | undefined {
  const signs = earlier.flatMap(({ written }) => VERBS.find(([pattern]) => pattern.test(written.trim()))?.[1] ?? []);
  return signs.at(-1);
}

/** `earlier` are already in context. The two that follow are not yet. */
function reconsidered(token: Token, earlier: Token[], [next, afterNext]: Token[]): Token {
  const before = earlier.at(-1);
  const as = (type: TokenType, text = token.text): Token => ({ ...token, type, text });
  const word = token.written.trim().toLowerCase();
  const unit = asUnit(token, before, next);
  if (unit) return unit;

  const isHeading = before?.type === 'word' && NUMBERED.test(before.text) && /^\d\d?$/.test(token.text);
  const isListed = !before && /^(\d\d?|[a-h])$/.test(word) && /^[.)]$/.test(next?.written ?? '') && isSpaced(afterNext);
  if (isHeading || isListed) return as('word');
  const followsHeading = !before || (before.type === 'word' && /^\w\d?$/.test(before.text));
  if (followsHeading && /^[-*)•>]$/.test(word) && isSpaced(next)) return as('pause');

  if (word === 'x' && startsOperand(next) && (endsOperand(before) || (next?.type === 'number' && isSpaced(next))))
    return as('sign', '*');
  // As in "= 2100 Ans."
  if (word === 'ans' && endsOperand(before) && next?.type !== 'equals') return as('word');
  if (word === 'of' && before?.type === 'percent') return as('sign', '*');
  if (word === 'over' && before?.type !== 'unit' && endsOperand(before) && startsOperand(next) && !unitIn(afterNext))
    return as('sign', '/');
  const verbSign = signOfVerb(word === 'by' ? earlier : [token]);
  if (verbSign && token.type === 'word' && startsOperand(next) && (word === 'by' || '+-'.includes(verbSign)))
    return as('sign', verbSign);
  if (token.type === 'sign' && /^[a-z]/.test(word) && !startsOperand(next) && next?.text !== '-') return as('word');

  // "I got", "i think" and "a 5% rate".
  const leadsIntoWords =
    isSpaced(next) &&
    (next?.type === 'word' || next?.type === 'number' || (next?.text === 'is' && next.written !== ' is'));
  const isWordLike =
    /^[ai]$/.test(word) && (!before || isSpaced(token)) && before?.type !== 'sign' && before?.text !== 'as';
  if (isWordLike && leadsIntoWords && !(next?.type === 'number' && before?.type === 'number')) return as('word');
  if (
    word === ':' &&
    next?.type === 'number' &&
    (before?.type === 'name' || (before?.type === 'word' && !/^\d/.test(before.text)))
  )
    return as('equals', 'is');
  // As in "× 1.024, × 1.024".
  if (word === ',' && before?.type === 'number' && /^[x*]$/i.test(next?.text ?? '') && afterNext?.type === 'number')
    return as('unit');
  return token;
}

/** Gives the tokens so far with the next one joined on, or undefined if it does not apply. */
type Joining = (earlier: Token[], token: Token) => Token[] | undefined;

const merged = (earlier: Token[], before: Token, token: Token, text: string): Token[] => [
  ...earlier.slice(0, -1),
  { ...before, text, written: before.written + token.written },
];

/** A1 is A₁. */
const asSubscript: Joining = (earlier, token) => {
  const before = earlier.at(-1);
  const applies = before?.type === 'name' && /^[a-df-wyz]$/i.test(before.text) && /^\d{1,3}$/.test(token.written);
  return applies ? merged(earlier, before, token, `${before.text}_${token.text}`) : undefined;
};

/** 15k is thousands where it opens a sum. Inside one, k may be the periods in a year. */
const asThousands: Joining = (earlier, token) => {
  const [lead, figure] = [earlier.at(-2), earlier.at(-1)];
  if (!figure || lead?.type === 'sign' || lead?.type === 'open') return undefined;
  const applies = /^k$/i.test(token.written) && /^\d+(\.\d+)?$/.test(figure.text);
  return applies ? merged(earlier, figure, token, new Decimal(figure.text).times(1000).toFixed()) : undefined;
};

/** A pasted exponent may lose its × too, as in (1.02)4 3. */
const asFlatProduct: Joining = (earlier, token) => {
  const applies =
    earlier.at(-2)?.type === 'close' &&
    /^\d{1,3}$/.test(earlier.at(-1)?.written ?? '') &&
    /^ \d\d?$/.test(token.written);
  return applies ? [...earlier, { type: 'sign', text: '*', written: '' }, token] : undefined;
};

/** "11 years 7 months" is 139 months. */
const asMonths: Joining = (earlier, token) => {
  const [years, unit, rest] = [earlier.at(-3), earlier.at(-2), earlier.at(-1)];
  const months = 12 * Number(years?.text) + Number(rest?.text);
  if (!years || unit?.perYear !== 1 || token.perYear !== 12 || !Number.isInteger(months)) return undefined;
  return [...earlier.slice(0, -3), { ...years, text: String(months), written: asWritten(earlier.slice(-3)) }, token];
};

const joined: Joining = (earlier, token) =>
  asSubscript(earlier, token) ??
  asThousands(earlier, token) ??
  asFlatProduct(earlier, token) ??
  asMonths(earlier, token);

const isWorded = ({ type, written }: Token): boolean =>
  type === 'word' || type === 'equals' || (type === 'pause' && /\w/.test(written));

/** A bracket with words in it, such as "(2dp)" or "(20 yr)", is a comment on the line. */
function withAsides(tokens: Token[]): Token[] {
  const marked = [...tokens];
  for (let at = tokens.length - 1; at >= 0; at--) {
    if (tokens[at]?.type !== 'open') continue;
    const end = closingOf(tokens, at);
    const inside = marked.slice(at + 1, end);
    const isTime =
      inside.length === 2 &&
      inside[1]?.type === 'unit' &&
      tokens[at - 1]?.type === 'number' &&
      !startsOperand(tokens[end + 1]);
    const isCalled = tokens[at - 1]?.type === 'function';
    if (end === tokens.length || isCalled || !(isTime || inside.some(isWorded))) continue;
    for (let each = at; each <= end; each++) marked[each] = { ...(tokens[each] as Token), type: 'aside' };
  }
  return marked;
}

export function inContext(tokens: Token[]): Token[] {
  let read: Token[] = [];
  for (const [at, token] of tokens.entries()) {
    const meant = reconsidered(token, read, tokens.slice(at + 1, at + 3));
    read = joined(read, meant) ?? [...read, meant];
  }
  return withAsides(read);
}
