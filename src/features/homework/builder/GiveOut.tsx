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
  const link = inChosenCurrency(assignmentHref({ ...assignment.address, to }));
  const tooLong = `This link is ${link.length.toLocaleString('en')} characters long. Google Classroom takes about 2,000, and other apps may cut it. Split it into two assignments, or shorten the stories.`;
  return (
    <>
      <Notices notices={link.length >= LONG_LINK ? [...notices, tooLong] : notices} />
      <LinkToGive name="assignment" label="The students’ link" title={assignment.title} link={link} />
      <Disclosure summary="Show it as a QR code" onDemand>
        {() => <FetchedQrCode text={link} />}
      </Disclosure>
      <p class="onward">
        <a href={link} target="_blank">
          Try it as a student (new tab)
        </a>
        <a href={href('/results/')}>See the results</a>
      </p>
      <h3 class="panel-title">Or put it in your LMS</h3>
      <p class="aside">
        Upload this zip to Moodle or its like as a SCORM package. Scores go straight to the gradebook, with no links to
        collect.
      </p>
      <SlowButton label="Download as SCORM 1.2" onClick={() => savePackage(assignment, library)} />
    </>
  );
}
