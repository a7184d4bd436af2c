import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { SheetProblem } from '../../practice/worksheet';
import { currentCurrency } from '../currency/choice';
import { download } from '../parts/download';
import { Picker } from '../parts/Picker';

interface Props {
  title: string;
  sheets: { version: string; problems: SheetProblem[] }[];
}

type Format = 'moodle' | 'qti';

async function save(format: Format, title: string, version: string, problems: SheetProblem[]): Promise<void> {
  const quiz = (await import('../../export/quiz')).toQuiz(title, problems, currentCurrency());
  const name = `worksheet-${version.toLowerCase()}-${format}`;
  if (format === 'moodle')
    download(`${name}.xml`, 'application/xml', (await import('../../export/moodle')).moodleXml(quiz));
  else download(`${name}.zip`, 'application/zip', (await import('../../export/qti')).qtiZip(quiz, `quiz${Date.now()}`));
}

export function SheetExports({ title, sheets }: Props): JSX.Element {
  const [wanted, setWanted] = useState('A');
  const { version, problems } = sheets.find((sheet) => sheet.version === wanted) ??
    sheets[0] ?? { version: wanted, problems: [] };
  const leftOut = problems.filter(({ skill }) => !skill.isNumeric);
  const skillsLeftOut = [...new Set(leftOut.map(({ skill }) => `“${skill.title}”`))].join(' and ');
  const quizTitle = sheets.length > 1 ? `${title} (version ${version})` : title;
  const button = (format: Format, label: string): JSX.Element => (
    <button
      type="button"
      class="button"
      disabled={leftOut.length === problems.length}
      onClick={() => save(format, quizTitle, version, problems)}
    >
      {label}
    </button>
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
        <p class="notice">{`A numerical question cannot hold ${skillsLeftOut}, so the export leaves out ${leftOut.length} of the ${problems.length} problems.`}</p>
      )}
    </>
  );
}
