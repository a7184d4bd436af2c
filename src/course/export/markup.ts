const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
/** Characters that XML cannot hold even when escaped. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Finished HTML or XML. Any plain string is text, and is escaped wherever it is placed. */
export interface Markup {
  source: string;
}

type Child = Markup | string | Child[];

function escapeText(text: string): string {
  return text.replace(NOT_XML, '').replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');
}

function sourceOf(child: Child): string {
  if (Array.isArray(child)) return child.map(sourceOf).join('');
  return typeof child === 'string' ? escapeText(child) : child.source;
}

export function element(name: string, attributes: Record<string, string>, ...children: Child[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(value)}"`);
  return { source: `<${name}${written.join('')}>${sourceOf(children)}</${name}>` };
}

export function tag(name: string, ...children: Child[]): Markup {
  return element(name, {}, children);
}

/** HTML as text, which is how both LMS formats carry it inside XML. */
export function htmlText(...children: Child[]): string {
  return sourceOf(children);
}

export function xmlDocument(root: Markup): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.source}\n`;
}
