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

export function SendButton({ destination: { shown, way, addressFor }, link, subject }: Props): JSX.Element {
  // If the browser refuses, the link is on show below to be copied.
  const copy = (): void => void navigator.clipboard?.writeText(link).catch(() => undefined);
  return (
    <div class="send">
      <a
        class="button primary"
        href={addressFor(link, subject)}
        target={way === 'mail' ? undefined : '_blank'}
        rel="noreferrer"
        aria-describedby="send-message"
        onClick={way === 'form' ? copy : undefined}
      >
        {`Send to ${shown}`}
      </a>
      <p id="send-message" class="field-message">
        {WHAT_FOLLOWS[way]}
      </p>
    </div>
  );
}
