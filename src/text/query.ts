/** Parameters as they were typed or arrived in an address. */
export type Texts = Readonly<Record<string, string | undefined>>;

export function parseQuery(search: string): Texts {
  return Object.fromEntries(new URLSearchParams(search));
}

/** "?a=1&b=2", or nothing when there are no values. Commas stay as they are, to keep lists readable. */
export function toQuery(texts: Texts): string {
  const entries = Object.entries(texts).filter((entry): entry is [string, string] => entry[1] !== undefined);
  const query = new URLSearchParams(entries).toString().replaceAll('%2C', ',');
  return query && `?${query}`;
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
