import { TERM_UNITS, type Texts } from '../notation/givens';

export function parseQuery(search: string): Texts {
  return Object.fromEntries(new URLSearchParams(search));
}

/** "?a=1&b=2", or nothing when there are no values. Commas stay as they are, to keep lists readable. */
export function toQuery(texts: Texts): string {
  const entries = Object.entries(texts).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const query = new URLSearchParams(entries).toString().replaceAll('%2C', ',');
  return query && `?${query}`;
}

/** Lays changes over texts. A new term replaces the old one, whatever the unit of each, in either scenario. */
export function withChanges(texts: Texts, changes: Texts): Texts {
  const replaced = ['', '2']
    .map((suffix) => TERM_UNITS.map((unit) => unit + suffix))
    .filter((terms) => terms.some((name) => changes[name] !== undefined))
    .flatMap((terms) => terms.filter((name) => !(name in changes)));
  return Object.fromEntries(
    Object.entries({ ...texts, ...changes }).filter(([name, text]) => text !== undefined && !replaced.includes(name)),
  );
}

/** What to say about a parameter that cannot be used. */
export function linkFault(name: string, text: string | undefined, reason: string): string {
  if (text === undefined) return `This link gives no value for “${name}”.`;
  const quoted = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `This link’s “${name}” is “${quoted}”, which cannot be used. ${reason}`;
}

/** The fault, if any, in a parameter that takes one of a few words. */
export function choiceFault(texts: Texts, name: string, choices: readonly string[]): string[] {
  const text = texts[name];
  return text === undefined || choices.includes(text)
    ? []
    : [linkFault(name, text, `Use one of: ${choices.join(', ')}.`)];
}
