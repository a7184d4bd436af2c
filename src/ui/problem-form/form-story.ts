import { CHANGES, FOREVER, type Changeable, type FieldName } from '../../problem/givens/givens';
import type { Kind } from '../../problem/kinds/kind';
import type { Unknown } from '../../problem/steps/setting';
import type { Texts } from '../../text/query';

// The form's own story. It goes by which fields are on show, so it stands still while they are blank or wrong.

export interface Telling {
  kind: Kind;
  unknown: Unknown;
  fields: FieldName[];
  texts: Texts;
  /** How often a deposit would go in, before one is given: "a month". */
  often: string;
}

/** The words, if every field that they name is on show. */
type Say = (words: string) => string;

const choosesRateType = ({ kind, unknown }: Pick<Telling, 'kind' | 'unknown'>): boolean =>
  kind.takes.includes('apy') && unknown !== 'ear' && unknown !== 'rate';

function rateWords(say: Say, telling: Telling, prefix = ''): string {
  const [rate, apy] = [say(`{${prefix}rate}`), say(`{${prefix}apy}`)];
  if (!rate && !apy) return '';
  return choosesRateType(telling) ? `${rate || apy} {${prefix}type}` : `${rate || apy} ${rate ? 'a year' : 'APY'}`;
}

const whenPaid = (say: Say): string => say(', at the {timing} of each period') + say(', starting in {start}');

function saving(say: Say, telling: Telling): string[] {
  const { kind, unknown, often } = telling;
  const paying = say('add {deposit} {per}') || say('add the same sum {per}') || say(`add {deposit} ${often}`);
  const start = say('I start with {principal}') || (unknown === 'principal' ? 'I start with some money' : '');
  const rate = rateWords(say, telling);
  return [
    start && `${start}${paying && `, and ${paying}${whenPaid(say)}`}.`,
    `${start ? 'It' : 'An account'} earns ${rate || 'interest'}${kind.compounds ? say(', compounded {n}') : ' on the first sum alone'}${say(', for {term}')}.`,
    say('A part period earns {part} interest.'),
  ];
}

function losing(say: Say, { kind }: Telling): string[] {
  const share = kind.compounds ? '{rate} of its value a year' : '{rate} of its first price a year';
  const loss = say('{loss} a year') || say(share) || (kind.compounds ? 'value at a steady rate' : 'the same each year');
  return [say('It is worth {principal} at first.'), `It loses ${loss}${say(', taken {n}')}${say(', for {term}')}.`];
}

function borrowing(say: Say, telling: Telling): string[] {
  const price = say('The price is {principal}. ');
  const loan = say(`${price}I pay {down} first, and borrow the rest`) || say('I borrow {principal}') || 'I borrow';
  const rate = rateWords(say, telling);
  const terms = telling.kind.compounds
    ? `${rate ? ` at ${rate}` : ' at interest'}${say(', compounded {n}')}`
    : ` at a flat rate${rate && ` of ${rate}`}`;
  return [
    `${loan}${terms}.`,
    say('The lender keeps back a fee of {fee}.'),
    `I repay ${say('{payment}') || 'it'} {per}${say(' for {term}')}${whenPaid(say)}${say(', and add an extra {extra} each time')}.`,
  ];
}

function drawing(say: Say, telling: Telling): string[] {
  const term = telling.texts.years === FOREVER ? ' {term}' : ' for {term}';
  return [
    `${say('A fund of {principal}') || 'A fund'} earns ${rateWords(say, telling) || 'interest'}${say(', compounded {n}')}.`,
    `I draw ${say('{payment}') || 'the same sum'} {per}${say(term)}${whenPaid(say)}.`,
  ];
}

function changeSentence(change: string, say: Say, telling: Telling): string {
  const rate = rateWords(say, telling, `${change}-`);
  const parts: Record<Exclude<Changeable, 'apy'>, string> = {
    rate: rate && `the rate becomes ${rate}`,
    n: say(`compounding becomes {${change}-n}`),
    deposit: say(`each deposit becomes {${change}-deposit}`),
    add: say(telling.kind.isRepaid ? `I pay off {${change}-add}` : `I add {${change}-add} (a minus takes it out)`),
  };
  const what = Object.values(parts).filter(Boolean).join(', and ') || 'something changes';
  return `\nAfter {${change}}, ${what}. {${change}-menu}`;
}

export function formStory(telling: Telling): string {
  const { kind, fields } = telling;
  const say: Say = (words) =>
    [...words.matchAll(/\{(.+?)\}/g)].every(([, name]) => fields.includes(name as FieldName)) ? words : '';
  const tell = kind.id === 'payout' ? drawing : kind.isRepaid ? borrowing : kind.losesValue ? losing : saving;
  const sentences = [
    ...tell(say, telling),
    say(kind.losesValue ? 'It ends worth {amount}.' : 'It must reach {amount}.'),
    say(kind.losesValue ? 'It loses {interest} in all.' : 'The interest is {interest}.'),
    say(`So far there have been {paid} ${kind.words.payment}s.`),
    say(`Look at ${kind.words.payment} number {nth}.`),
    say('Prices rise by {inflation} a year.'),
    ...CHANGES.filter((change) => fields.includes(change)).map((change) => changeSentence(change, say, telling)),
  ];
  return sentences.filter(Boolean).join(' ');
}
