/** Where a teacher has hand-ins sent. */
export interface Destination {
  /** The recipients or the host, which the student sees before pressing. */
  shown: string;
  /** A form with no `{link}` in its address needs the hand-in pasted into it. */
  way: 'mail' | 'filled form' | 'form';
  addressFor: (handInLink: string, subject: string) => string;
}

export const DESTINATION_RULE = 'Use an email address, or a form’s address that starts with https://.';

const MOST_CHARACTERS = 1000;
const MAILBOX = /^[\w.+'-]+@[a-z\d-]+(\.[a-z\d-]+)+$/i;
/** A form's own link-maker escapes the braces. */
const PLACEHOLDER = /\{link\}|%7Blink%7D/gi;

const hasPlaceholder = (text: string): boolean => text.search(PLACEHOLDER) >= 0;

/** A teacher types a bare email address. */
export function withScheme(typed: string): string {
  const text = typed.trim();
  return /^[^:/]+@/.test(text) ? `mailto:${text.replace(/[\s;,]+/g, ',')}` : text;
}

/** The message is written afresh, so that it can have no recipient who was not shown. */
function byMail({ pathname, searchParams }: URL): Destination | undefined {
  const copies = ['to', 'cc', 'bcc'].flatMap((name) => searchParams.getAll(name));
  const recipients = [decodeURIComponent(pathname), ...copies].flatMap((list) => list.split(',')).filter(Boolean);
  if (recipients.length === 0 || !recipients.every((each) => MAILBOX.test(each))) return undefined;
  const given = searchParams.get('body') ?? '';
  const body = hasPlaceholder(given) ? given : `${given}\r\n{link}`.trim();
  return {
    shown: recipients.join(', '),
    way: 'mail',
    addressFor(link, subject) {
      const texts = [searchParams.get('subject') ?? subject, body.replace(PLACEHOLDER, () => link)];
      const [heading, message] = texts.map(encodeURIComponent);
      return `mailto:${recipients.join()}?subject=${heading}&body=${message}`;
    },
  };
}

function byForm({ href, host, username, password }: URL): Destination | undefined {
  if (username || password || hasPlaceholder(host)) return undefined;
  return {
    shown: host,
    way: hasPlaceholder(href) ? 'filled form' : 'form',
    addressFor: (link) => href.replace(PLACEHOLDER, () => encodeURIComponent(link)),
  };
}

/** Undefined for anything but a `mailto:` or `https:` address. */
export function readDestination(address: string): Destination | undefined {
  if (address.length > MOST_CHARACTERS) return undefined;
  try {
    const url = new URL(address);
    if (url.protocol === 'mailto:') return byMail(url);
    return url.protocol === 'https:' ? byForm(url) : undefined;
  } catch {
    return undefined;
  }
}
