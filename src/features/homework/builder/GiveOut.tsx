import type { JSX } from 'preact';
import type { Assignment } from '../../../course/assignment/assignment';
import { assignmentHref } from '../../../course/assignment/assignment-link';
import type { Library } from '../../../course/assignment/problems';
import { href } from '../../../text/links';
import { LinkToGive } from '../../../ui/assignment/LinkToGive';
import { currentCurrency, inChosenCurrency } from '../../../ui/currency/choice';
import { useCurrency } from '../../../ui/currency/Local';
import { Disclosure } from '../../../ui/display/Disclosure';
import { Notices } from '../../../ui/display/Notices';
import { CopyButton } from '../../../ui/share/CopyButton';
import { download } from '../../../ui/share/download';
import { onDemand, useFetched } from '../../../ui/waiting/on-demand';
import { SlowButton } from '../../../ui/waiting/SlowButton';

interface Props {
  assignment: Assignment;
  to?: string;
  library: Library;
  notices: string[];
}

/** Google Classroom takes 2,024 characters. */
const LONG_LINK = 2000;

const qrCode = onDemand(() => import('../../../ui/share/QrCode'));

function FetchedQrCode({ text }: { text: string }): JSX.Element | null {
  const code = useFetched(qrCode);
  return code ? <code.QrCode text={text} /> : null;
}

async function fetchBytes(name: string): Promise<[string, Uint8Array]> {
  const response = await fetch(href(`/scorm/${name}`));
  if (!response.ok) throw new Error(`The player’s ${name} is missing.`);
  return [name, new Uint8Array(await response.arrayBuffer())];
}

async function savePackage(assignment: Assignment, library: Library): Promise<void> {
  const { PLAYER_FILES, scormZip } = await import('../../../course/export/scorm');
  const player = Object.fromEntries(await Promise.all(PLAYER_FILES.map(fetchBytes)));
  const settings = { library, currency: currentCurrency().code, site: new URL(href('/'), location.href).href };
  download(`${assignment.title} (SCORM).zip`, 'application/zip', scormZip(assignment, settings, player));
}

export function GiveOut({ assignment, to, library, notices }: Props): JSX.Element {
  // The link carries the currency, so it follows a change of it.
  useCurrency();
  const link = inChosenCurrency(assignmentHref(assignment.address, { to }));
  const tooLong = `This link is ${link.length.toLocaleString('en')} characters long. Google Classroom takes about 2,000, and other apps may cut it. Split it into two assignments, or shorten the stories.`;
  return (
    <>
      <div class="give-bar">
        <Notices notices={link.length >= LONG_LINK ? [...notices, tooLong] : notices} />
        <div class="actions">
          <CopyButton class="button primary" text={() => link}>
            Copy link
          </CopyButton>
          <a href={link} target="_blank">
            Try it as a student (new tab)
          </a>
        </div>
      </div>
      <LinkToGive name="assignment" label="The students’ link" title={assignment.title} link={link} copying="none" />
      <Disclosure summary="Show it as a QR code" onDemand>
        {() => <FetchedQrCode text={link} />}
      </Disclosure>
      <h3 class="panel-title">Or give it out another way</h3>
      <div class="actions">
        <a
          class="button"
          href={href('/worksheet/', { ...assignment.address, feedback: undefined, figures: undefined })}
        >
          Print it as a worksheet
        </a>
        <SlowButton label="Download as SCORM 1.2" onClick={() => savePackage(assignment, library)} />
      </div>
      <p class="aside">
        A SCORM package goes into Moodle or its like, and sends scores to its gradebook. Otherwise hand-ins open in{' '}
        <a href={href('/results/')}>the class’s results</a>.
      </p>
    </>
  );
}
