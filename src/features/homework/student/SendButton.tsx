import type { JSX } from 'preact';
import type { Destination } from '../../../course/assignment/destination';

interface Props {
  destination: Destination;
  link: string;
  subject: string;
}

const WHAT_FOLLOWS: Record<Destination['way'], string> = {
  mail: 'This opens an email with your link in it. If nothing opens, copy the link below and email it yourself.',
  'filled form': 'This opens your teacher’s form with your link filled in. Submit it there.',
  form: 'This copies your link and opens your teacher’s form. Paste the link there, and submit it.',
};

/** Chrome on Windows opens nothing past 2,046 characters. */
const LONGEST_MAILTO = 2000;
const PASTE_HERE = '(Paste your link here.)';
const TOO_LONG =
  'Your link is too long to be put in an email for you. This copies it and opens an email: paste it there.';

export function SendButton({ destination: { shown, way, addressFor }, link, subject }: Props): JSX.Element {
  // If the browser refuses, the link is on show below to be copied.
  const copy = (): void => void navigator.clipboard?.writeText(link).catch(() => undefined);
  const isTooLong = way === 'mail' && addressFor(link, subject).length > LONGEST_MAILTO;
  return (
    <div class="send">
      <a
        class="button primary"
        href={addressFor(isTooLong ? PASTE_HERE : link, subject)}
        target={way === 'mail' ? undefined : '_blank'}
        rel="noreferrer"
        aria-describedby="send-message"
        onClick={way === 'form' || isTooLong ? copy : undefined}
      >
        {`Send to ${shown}`}
      </a>
      <p id="send-message" class={isTooLong ? 'notice spaced' : 'field-message'}>
        {isTooLong ? TOO_LONG : WHAT_FOLLOWS[way]}
      </p>
    </div>
  );
}
