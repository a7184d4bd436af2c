import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { AssignedProblem } from '../../course/assignment/problems';
import { currentCurrency } from '../../ui/currency/choice';
import { Picker } from '../../ui/fields/Picker';
import { download } from '../../ui/share/download';
import { inSlices } from '../../ui/waiting/in-slices';
import { SlowButton } from '../../ui/waiting/SlowButton';

interface Props {
  title: string;
  isDrawing: boolean;
  sheets: { version: string; problems: AssignedProblem[] }[];
}

type Format = 'moodle' | 'qti';

async function save(
  format: Format,
  title: string,
  version: string,
  problems: AssignedProblem[],
  onProgress: (share: number) => void,
): Promise<void> {
  const [{ quizItems }, { moodleXml }, { qtiZip, MOST_PLACES }] = await Promise.all([
    import('../../course/export/quiz'),
    import('../../course/export/moodle'),
    import('../../course/export/qti'),
  ]);
  const work = quizItems(problems, currentCurrency(), format === 'qti' ? MOST_PLACES : Infinity);
  const quiz = { title, items: (await inSlices(work, ({ length }) => onProgress(length / problems.length))) ?? [] };
  const name = `worksheet-${version.toLowerCase()}-${format}`;
  if (format === 'moodle') download(`${name}.xml`, 'application/xml', moodleXml(quiz));
  else download(`${name}.zip`, 'application/zip', qtiZip(quiz, `quiz${Date.now()}`));
}

export function SheetExports({ title, sheets, isDrawing }: Props): JSX.Element {
  const [wanted, setWanted] = useState('A');
  const { version, problems } = sheets.find((sheet) => sheet.version === wanted) ??
    sheets[0] ?? { version: wanted, problems: [] };
  const leftOut = problems.filter(({ question }) => question.kind === 'choice');
  const quizTitle = sheets.length > 1 ? `${title} (version ${version})` : title;
  const button = (format: Format, label: string): JSX.Element => (
    <SlowButton
      label={label}
      disabled={isDrawing || leftOut.length === problems.length}
      onClick={(onProgress) => save(format, quizTitle, version, problems, onProgress)}
    />
  );
  return (
    <>
      <p class="panel-title">Export as a quiz</p>
      {sheets.length > 1 && (
        <Picker
          label="Version to export"
          choices={sheets.map((sheet) => [sheet.version, `Version ${sheet.version}`])}
          chosen={version}
          onChoose={setWanted}
        />
      )}
      <div class="actions">
        {button('moodle', 'Moodle XML')}
        {button('qti', 'QTI for Canvas')}
      </div>
      {leftOut.length > 0 && (
        <p class="notice">{`A numerical question cannot hold a problem that is answered by choosing, so the export leaves out ${leftOut.length} of the ${problems.length} problems.`}</p>
      )}
    </>
  );
}
