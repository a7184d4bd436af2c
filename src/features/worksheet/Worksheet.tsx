import type { JSX } from 'preact';
import { pickedIn, readAssignment, type Assignment } from '../../course/assignment/assignment';
import { assignmentHref } from '../../course/assignment/assignment-link';
import type { Library } from '../../course/assignment/problems';
import { isBare, NEW_SHEET, VERSION_LETTERS } from '../../course/practice/worksheet';
import { href } from '../../text/links';
import { choiceFault, type Texts } from '../../text/query';
import { inChosenCurrency } from '../../ui/currency/choice';
import { Fresh } from '../../ui/currency/Local';
import { Disclosure } from '../../ui/display/Disclosure';
import { Guard } from '../../ui/display/Guard';
import { Notices } from '../../ui/display/Notices';
import { AddProblems } from '../../ui/problem-set/AddProblems';
import { SetList } from '../../ui/problem-set/SetList';
import { doubtsAbout, useChecked } from '../../ui/problem-set/use-checked';
import { openSet, useProblemSet } from '../../ui/problem-set/use-problem-set';
import { CopyButton } from '../../ui/share/CopyButton';
import { useAddressOf } from '../../ui/state/use-address';
import { useLinkedTexts } from '../../ui/state/use-linked-texts';
import { Progress } from '../../ui/waiting/Progress';
import { AnswerKey, AnswerList, Problems } from './Sheet';
import { SheetExports } from './SheetExports';
import { SheetFields } from './SheetFields';
import { useSheets } from './use-sheets';

interface Props {
  /** Every skill, in the course's order. */
  slugs: string[];
  library: Library;
}

function AnswerOnline({ address, versions }: { address: Texts; versions: string[] }): JSX.Element[] {
  return versions.map((version) => (
    <a class="button" href={assignmentHref((readAssignment({ ...address, version }).assignment as Assignment).address)}>
      {versions.length > 1 ? `Answer version ${version} online` : 'Answer online'}
    </a>
  ));
}

export function Worksheet({ slugs, library }: Props): JSX.Element {
  const linked = useLinkedTexts(NEW_SHEET, (link) => openSet(link, !isBare(link)));
  const { texts, isEdited, hasArrived, faultsIn } = linked;
  const set = useProblemSet(linked);
  const isForStudent = texts.mode === 'student';
  const showsKey = texts.key === '1' && !isForStudent;
  const title = texts.title?.trim() || 'Compound interest practice';
  const address = {
    ...set.address,
    versions: texts.versions === '1' ? undefined : texts.versions,
    title: texts.title || undefined,
  };
  useAddressOf({ ...address, key: showsKey ? '1' : undefined }, isEdited);

  const checked = useChecked(set.slots, library, !isForStudent);
  const linkFaults = pickedIn(texts).faults;
  const isFilledIn = Object.keys(set.errors).length === 0 && set.slots.length > 0 && linkFaults.length === 0;
  const { assignment, faults } = isFilledIn
    ? readAssignment(set.address)
    : { assignment: undefined, faults: linkFaults };
  const list = checked.every((each) => !each || each.posed) ? assignment : undefined;
  const versions = VERSION_LETTERS.slice(0, set.versions);
  const { sheets, progress } = useSheets({ list, versions, hasKey: showsKey }, isEdited, library);
  // Preact leaves attributes alone as it wakes, so the first render must match the built page.
  const isDrawing = progress !== undefined && hasArrived;
  // A linked sheet stays hidden until it is all drawn, or a part of it could be taken for the whole.
  const isHeld = isDrawing && !isEdited;

  const heading = (version: string, ending = ''): JSX.Element => (
    <h2>
      <Fresh>{`${title}${sheets.length > 1 ? `, version ${version}` : ''}${ending}`}</Fresh>
    </h2>
  );
  const print = (
    <button type="button" class="button primary" disabled={isDrawing} onClick={() => window.print()}>
      Print
    </button>
  );

  return (
    <>
      <Notices
        notices={[
          ...faultsIn(set.errors),
          ...faults,
          ...doubtsAbout(checked),
          ...choiceFault(texts, 'key', ['0', '1']),
          ...choiceFault(texts, 'mode', ['student']),
        ]}
      />
      {isForStudent ? (
        list && (
          <div class="actions">
            {print}
            <AnswerOnline {...{ address, versions }} />
          </div>
        )
      ) : (
        <div class="panel screen-only">
          <AddProblems {...{ set, slugs, library }} />
          <div class="sections">
            <Disclosure summary="Swap, move or reword a problem" onDemand>
              {() => <SetList {...{ set, checked }} published={library.published} givesOwnFigures={false} />}
            </Disclosure>
          </div>
          <SheetFields set={set} onChange={linked.change} />
          {list && (
            <>
              <div class="actions">
                {print}
                <CopyButton text={() => inChosenCurrency(href('/worksheet/', { ...address, mode: 'student' }))}>
                  Copy student link
                </CopyButton>
                <CopyButton text={() => inChosenCurrency(href('/worksheet/', { ...address, key: '1' }))}>
                  Copy link with key
                </CopyButton>
                <a class="button" href={href('/homework/', address)}>
                  Set as online homework
                </a>
              </div>
              <SheetExports title={title} sheets={sheets} isDrawing={isDrawing} />
            </>
          )}
        </div>
      )}
      {isDrawing && <Progress label="Drawing the problems" share={progress} />}
      {sheets.map(({ version, problems }) => (
        <section class="sheet" key={version} aria-busy={isHeld}>
          {heading(version)}
          <p class="sheet-name">
            <span>Name</span>
            <span>Date</span>
          </p>
          <Guard>
            <Problems problems={problems} />
          </Guard>
        </section>
      ))}
      {showsKey &&
        sheets.map(({ version, problems }) => (
          <section class="sheet" key={`key-${version}`} aria-busy={isHeld}>
            {heading(version, ': answer key')}
            <Guard>
              <AnswerList problems={problems} />
              <AnswerKey problems={problems} />
            </Guard>
          </section>
        ))}
    </>
  );
}
